<script lang="ts">
  import type { Run } from '$lib/domain/run';

  let { run }: { run: Run } = $props();
  const loading = import('./figure-list.svelte');
</script>

{#await loading then { default: FigureList }}
  <FigureList {run} />
{:catch}
  <p>The figures could not be loaded. Reload the page to try again.</p>
{/await}

<style>
  p {
    margin-top: 2rem;
    color: var(--muted);
  }
</style>
