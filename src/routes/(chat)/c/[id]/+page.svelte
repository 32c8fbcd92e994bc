<script lang="ts">
  import Transcript from '$lib/ui/chat/transcript.svelte';
  import Welcome from '$lib/ui/chat/welcome.svelte';
  import { getWorkspace } from '$lib/ui/chat/workspace.svelte';
  import { getHistory } from '$lib/ui/history/history.svelte';
  import DeadEnd from '$lib/ui/shell/dead-end.svelte';
  import Icon from '$lib/ui/shell/icon.svelte';

  const workspace = getWorkspace();
  const conversation = $derived(workspace.current);
  const history = getHistory();
  const listed = $derived(history.conversations.find(({ id }) => id === conversation?.id));
</script>

<svelte:head>
  <title>{listed?.title ?? conversation?.turns[0]?.run.question ?? 'Conversation'} · DeepCritical</title>
  <meta name="robots" content="noindex" />
</svelte:head>

{#if conversation?.status === 'ready' && !conversation.turns.length}
  <Welcome />
{:else if conversation?.status === 'ready'}
  {#key conversation}<Transcript {conversation} />{/key}
{:else if conversation?.status === 'missing'}
  <DeadEnd
    title="Conversation not found"
    message="It may have been deleted, or begun in another browser. A conversation opens only where it was begun: to pass a report on, use its Share button."
  />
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
