<script lang="ts">
  import Transcript from '$lib/ui/chat/transcript.svelte';
  import { getWorkspace } from '$lib/ui/chat/workspace.svelte';
  import DeadEnd from '$lib/ui/shell/dead-end.svelte';
  import Icon from '$lib/ui/shell/icon.svelte';

  const workspace = getWorkspace();
  const conversation = $derived(workspace.current);
</script>

<svelte:head>
  <title>{conversation?.turns[0]?.run.question ?? 'Conversation'} · DeepCritical</title>
  <meta name="robots" content="noindex" />
</svelte:head>

{#if conversation?.status === 'ready'}
  {#key conversation}<Transcript {conversation} />{/key}
{:else if conversation?.status === 'missing'}
  <DeadEnd title="Conversation not found" message="The address may be incomplete, or the server no longer has it." />
{:else if conversation?.status === 'failed'}
  <DeadEnd title="The conversation could not be loaded" message={conversation.problem}>
    <button class="button primary" onclick={() => conversation.load()}>Try again</button>
  </DeadEnd>
{:else}
  <p role="status"><Icon name="spinner" />Loading the conversation…</p>
{/if}

<style>
  p {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    margin: auto;
    color: var(--muted);
  }
</style>
