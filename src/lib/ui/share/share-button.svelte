<script lang="ts">
  import Icon from '$lib/ui/shell/icon.svelte';
  import Modal from '$lib/ui/shell/modal.svelte';
  import ShareLink from './share-link.svelte';

  let { runId }: { runId: string } = $props();
  let open = $state(false);
</script>

<button class="button" aria-haspopup="dialog" onclick={() => (open = true)}><Icon name="link" />Share</button>

{#if open}
  <Modal title="Share this report" onclose={() => (open = false)}><ShareLink {runId} /></Modal>
{/if}
