<script lang="ts">
  import { tick } from 'svelte';
  import { counted } from '$lib/domain/words';
  import { MAX_SEARCH_LENGTH } from '$lib/domain/conversation-limits';
  import { getWorkspace } from '$lib/ui/chat/workspace.svelte';
  import Callout from '$lib/ui/shell/callout.svelte';
  import Icon from '$lib/ui/shell/icon.svelte';
  import HistoryItem from './history-item.svelte';
  import { getHistory } from './history.svelte';
  import { periodOf } from './periods';

  const TYPING_PAUSE_MS = 200;

  const history = getHistory();
  const workspace = getWorkspace();
  const periods = $derived(history.conversations.map((conversation) => periodOf(conversation, new Date())));
  const found = $derived(`${counted(history.conversations.length, 'conversation')}${history.next ? ' so far' : ''}`);
  let announcement = $state('');
  let list: HTMLElement;
  let pause: ReturnType<typeof setTimeout>;

  function search() {
    clearTimeout(pause);
    pause = setTimeout(async () => {
      await history.refresh();
      announcement = history.problem ? '' : `Found ${found}.`;
    }, TYPING_PAUSE_MS);
  }

  /** For when the button that had the focus has gone. */
  async function focusItem(index: number) {
    await tick();
    const links = list.querySelectorAll<HTMLElement>('li a');
    (links[Math.min(index, links.length - 1)] ?? list).focus();
  }

  async function showMore() {
    const firstNew = history.conversations.length;
    await history.loadMore();
    if (!history.problem) await focusItem(firstNew);
  }

  async function remove(id: string, index: number) {
    await history.delete(id);
    await workspace.drop(id);
    announcement = 'Conversation deleted.';
    await focusItem(index);
  }
</script>

{#if history.conversations.length || history.search || history.searched}
  <label>
    <Icon name="search" />
    <input
      type="search"
      aria-label="Search your conversations"
      placeholder="Search conversations"
      maxlength={MAX_SEARCH_LENGTH}
      bind:value={history.search}
      oninput={search}
    />
  </label>
{/if}
<p class="visually-hidden" aria-live="polite">{announcement}</p>

<div class="list" tabindex="-1" bind:this={list}>
  {#if history.problem}
    <Callout tone="bad" icon="alert">
      <p>Your history could not be loaded.</p>
      <button class="button" onclick={() => history.refresh()}><Icon name="retry" />Reload history</button>
    </Callout>
  {/if}
  {#if history.conversations.length}
    <ul class="plain-list" aria-label="Conversations">
      {#each history.conversations as conversation, index (conversation.id)}
        <li>
          {#if periods[index] !== periods[index - 1]}<p class="period">{periods[index]}</p>{/if}
          <HistoryItem
            {conversation}
            current={conversation.id === workspace.current?.id}
            onrename={(title) => history.rename(conversation.id, title)}
            ondelete={() => remove(conversation.id, index)}
          />
        </li>
      {/each}
    </ul>
    {#if history.next}<button class="button more" onclick={showMore}>Show older</button>{/if}
  {:else if !history.problem}
    <p class="empty">
      {#if history.searched === undefined}
        Loading your history…
      {:else if !history.remembered}
        <b>No history here</b>
        This browser blocks the cookie that tells your conversations from other people’s. You can still ask questions.
        <a href="/" target="_blank">Open DeepCritical in its own tab</a>
      {:else if history.searched}
        <b>Nothing matches</b> No title or question holds “{history.searched}”.
      {:else}
        <b>No conversations yet</b> What you ask is kept here, and only this browser can open it.
      {/if}
    </p>
  {/if}
</div>

<style>
  label {
    display: flex;
    gap: 0.5rem;
    margin: 0.75rem 0.75rem 0;
    padding-inline: 0.7rem;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius-sm);
    background: var(--surface);
    color: var(--muted);
  }
  label:focus-within {
    border-color: var(--accent);
    outline: 1px solid var(--accent);
  }
  input {
    width: 100%;
    padding: 0.4rem 0;
    border: 0;
    outline: none;
    background: none;
    color: var(--text);
    font: inherit;
  }
  input::placeholder {
    color: var(--muted);
    font-size: var(--text-sm);
  }
  .list {
    position: relative;
    flex: 1;
    padding: 0.5rem 0.75rem 1rem;
    overflow-y: auto;
    overscroll-behavior: contain;
  }
  .period {
    padding: 0.75rem 0.5rem 0.25rem;
    color: var(--muted);
    font-size: var(--text-xs);
    font-weight: 500;
  }
  .more {
    width: 100%;
    margin-top: 0.75rem;
  }
  .empty {
    display: grid;
    gap: 0.35rem;
    padding: 0.75rem 0.5rem;
    color: var(--muted);
    font-size: var(--text-sm);
    line-height: 1.5;
    overflow-wrap: anywhere;
  }
  b {
    color: var(--text);
    font-weight: 600;
  }
</style>
