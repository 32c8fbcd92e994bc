<script lang="ts">
  let { children } = $props();
</script>

<main class="column">{@render children()}</main>

<style>
  main {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1rem;
    padding-block: 2rem 3rem;
  }
  main :global(h1) {
    font-size: var(--text-xl);
  }
  main :global(mark) {
    border-radius: 0.2em;
    background: var(--highlight);
    color: var(--text);
  }
</style>
