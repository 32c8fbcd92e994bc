<script lang="ts">
  import '$lib/ui/forms.css';

  let { form } = $props();
</script>

<svelte:head><title>Sign in · DeepCritical</title></svelte:head>

<main class="column">
  <form class="form" method="POST">
    <h1>Sign in</h1>
    <label class="form-field">
      Access token
      <input name="token" type="password" autocomplete="current-password" required aria-describedby="token-note" />
    </label>
    {#if form?.refused}
      <p id="token-note" class="problem" role="alert">That is not this server's token.</p>
    {:else}
      <p id="token-note" class="form-note">
        This server is private. Whoever runs it can give you the token. Signing in needs a cookie.
      </p>
    {/if}
    <button class="button primary">Sign in</button>
  </form>
</main>

<style>
  form {
    max-width: 22rem;
    margin: 5rem auto;
    gap: 0.9rem;
  }
  h1 {
    font-size: var(--text-xl);
  }
  .problem {
    color: var(--bad);
    font-weight: 500;
  }
</style>
