<script lang="ts">
  import { tick } from 'svelte';
  import type { ConversationSummary } from '$lib/domain/conversation';
  import { MAX_TITLE_LENGTH } from '$lib/domain/conversation-limits';
  import { failureOf } from '$lib/ui/shell/request';
  import Icon from '$lib/ui/shell/icon.svelte';

  type Props = {
    conversation: ConversationSummary;
    current: boolean;
    onrename: (title: string) => Promise<void>;
    ondelete: () => Promise<void>;
  };
  type Task = 'rename' | 'delete';

  let { conversation, current, onrename, ondelete }: Props = $props();
  const { id, title, running } = $derived(conversation);
  const warning = $props.id();
  const openers: Partial<Record<Task, HTMLElement>> = $state({});
  let task = $state<Task>();
  let wanted = $state('');
  let problem = $state('');
  let busy = $state(false);

  function begin(chosen: Task) {
    [task, wanted, problem] = [chosen, title, ''];
  }

  async function finish() {
    const done = task;
    task = undefined;
    await tick();
    if (done) openers[done]?.focus();
  }

  async function submit(event: Event) {
    event.preventDefault();
    if (busy) return;
    busy = true;
    try {
      if (task === 'delete') return await ondelete();
      await onrename(wanted);
      await finish();
    } catch (error) {
      problem = failureOf(error).message;
    } finally {
      busy = false;
    }
  }

  function onkeydown(event: KeyboardEvent) {
    if (event.key !== 'Escape' || event.isComposing) return;
    // Or the drawer would close too.
    event.preventDefault();
    void finish();
  }

  function takeFocus(element: HTMLElement) {
    element.focus();
    if (element instanceof HTMLInputElement) void tick().then(() => element.select());
  }
</script>

{#if task}
  <!-- svelte-ignore a11y_no_noninteractive_element_interactions (Escape comes from the controls inside) -->
  <form onsubmit={submit} {onkeydown}>
    {#if task === 'rename'}
      <input aria-label="Title" maxlength={MAX_TITLE_LENGTH} bind:value={wanted} {@attach takeFocus} />
    {:else}
      <p id={warning}><b>{title}</b> Delete this conversation for good, with its reports, files and share links?</p>
    {/if}
    {#if problem}<p class="problem" role="alert">{problem}</p>{/if}
    <div class="choices">
      {#if task === 'rename'}
        <button class="button primary">Save</button>
        <button class="button" type="button" onclick={finish}>Cancel</button>
      {:else}
        <button class="button danger" aria-describedby={warning}>Delete</button>
        <button class="button" type="button" aria-describedby={warning} onclick={finish} {@attach takeFocus}>
          Cancel
        </button>
      {/if}
    </div>
  </form>
{:else}
  <div class="row" class:current>
    <a href="/c/{id}" {title} aria-current={current ? 'page' : undefined}>
      <span class="clamped">{title}</span>
      {#if running}<Icon name="spinner" size={14} /><span class="visually-hidden">(researching)</span>{/if}
    </a>
    <button bind:this={openers.rename} aria-label="Rename “{title}”" title="Rename" onclick={() => begin('rename')}>
      <Icon name="pencil" size={15} />
    </button>
    <button bind:this={openers.delete} aria-label="Delete “{title}”" title="Delete" onclick={() => begin('delete')}>
      <Icon name="bin" size={15} />
    </button>
  </div>
{/if}

<style>
  .row {
    display: flex;
    align-items: center;
    border-radius: var(--radius-sm);
  }
  .row:hover {
    background: var(--sunken);
  }
  .row.current {
    background: var(--accent-soft);
    font-weight: 500;
  }
  a {
    display: flex;
    flex: 1;
    justify-content: space-between;
    gap: 0.4rem;
    min-width: 0;
    padding: 0.55rem 0.5rem;
    border-radius: inherit;
    color: inherit;
    font-size: var(--text-sm);
    line-height: 1.35;
    text-decoration: none;
  }
  .clamped {
    --lines: 2;
  }
  .row button {
    display: flex;
    justify-content: center;
    width: 2.25rem;
    height: 2.25rem;
    border-radius: inherit;
    color: var(--muted);
  }
  .row button:hover {
    color: var(--text);
  }
  @media (hover: hover) {
    .row button {
      width: 1.625rem;
    }
    .row:not(:hover, :focus-within, .current) button {
      opacity: 0;
    }
  }
  form {
    display: grid;
    gap: 0.6rem;
    margin-block: 0.25rem;
    padding: 0.65rem;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius-sm);
    background: var(--surface);
  }
  input {
    width: 100%;
    padding: 0.25rem 0.5rem;
    border: 1px solid var(--line-strong);
    border-radius: 0.35rem;
    background: none;
    color: inherit;
    font: inherit;
  }
  p {
    font-size: var(--text-sm);
    line-height: 1.4;
    overflow-wrap: anywhere;
  }
  b {
    display: block;
    margin-bottom: 0.25rem;
    font-weight: 600;
  }
  .problem {
    color: var(--bad);
  }
  .choices {
    display: flex;
    gap: 0.5rem;
  }
  .danger {
    border-color: var(--bad);
    background: var(--bad);
    color: var(--surface);
  }
</style>
