<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, message, children }: { title: string; message: string; children?: Snippet } = $props();
</script>

<div>
  <h1>{title}</h1>
  <p>{message}</p>
  {#if children}{@render children()}{:else}<a class="button primary" href="/">Ask a new question</a>{/if}
</div>

<style>
  div {
    display: grid;
    justify-items: center;
    gap: 1rem;
    padding-block: 6rem 3rem;
    text-align: center;
  }
  h1 {
    font-size: var(--text-xl);
  }
  p {
    max-width: 30rem;
    color: var(--muted);
  }
</style>
