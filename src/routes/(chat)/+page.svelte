<script lang="ts">
  import { onMount } from 'svelte';
  import { preloadCode } from '$app/navigation';
  import Welcome from '$lib/ui/chat/welcome.svelte';

  // What the first question needs is fetched while the visitor reads. If that fails, asking fetches it again.
  onMount(() => void Promise.allSettled([preloadCode('/c/any'), import('$lib/ui/chat/chat-stream')]));
</script>

<svelte:head><title>DeepCritical: drug-repurposing research, with a quote for every finding</title></svelte:head>

<Welcome />
