<script lang="ts">
  import { page } from '$app/state';
  import DeadEnd from '$lib/ui/shell/dead-end.svelte';

  const gone = $derived(page.status === 404);
  const title = $derived(gone ? 'Report not found' : 'The report could not be loaded');
</script>

<svelte:head><title>{title} · DeepCritical</title></svelte:head>

<main class="column">
  <DeadEnd {title} message={gone ? 'The link has been revoked, or is incomplete.' : 'Reload the page to try again.'} />
</main>
