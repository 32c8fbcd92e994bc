<script lang="ts">
  import Icon from '$lib/ui/shell/icon.svelte';
  import Sheet from '$lib/ui/shell/sheet.svelte';
  import ShareLink from './share-link.svelte';

  let { runId }: { runId: string } = $props();
  let open = $state(false);
</script>

<button class="button" aria-haspopup="dialog" onclick={() => (open = true)}><Icon name="link" />Share</button>

{#if open}
  <Sheet head="Share this report" place="centre" onclose={() => (open = false)}><ShareLink {runId} /></Sheet>
{/if}
