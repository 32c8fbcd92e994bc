<script lang="ts">
  import { onMount } from 'svelte';
  import { preloadCode } from '$app/navigation';
  import Welcome from '$lib/ui/chat/welcome.svelte';

  // The page that a question leads to is fetched while the visitor reads.
  onMount(() => void preloadCode('/c/any').catch(() => undefined));
</script>

<svelte:head><title>DeepCritical: drug-repurposing research, with a quote for every finding</title></svelte:head>

<Welcome />
