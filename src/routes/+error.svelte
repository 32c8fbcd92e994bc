<script lang="ts">
  import { page } from '$app/state';
  import DeadEnd from '$lib/ui/shell/dead-end.svelte';

  const missing = $derived(page.status === 404);
  const title = $derived(missing ? 'Page not found' : 'Something went wrong');
</script>

<svelte:head><title>{title} · DeepCritical</title></svelte:head>

<main class="column">
  <DeadEnd
    {title}
    message={missing ? 'There is nothing at this address.' : `${page.error?.message} (${page.status})`}
  />
</main>
