<script lang="ts">
  import { onMount, tick } from 'svelte';
  import { failureOf, request } from '$lib/ui/shell/request';
  import Callout from '$lib/ui/shell/callout.svelte';
  import Icon from '$lib/ui/shell/icon.svelte';

  const DEADLINE_MS = 30_000;

  let { runId }: { runId: string } = $props();
  /** Undefined until the server has said whether there is one. */
  let url = $state<string | null>();
  let problem = $state('');
  let news = $state('');
  let field = $state<HTMLInputElement>();
  let action = $state<HTMLElement>();

  async function send(method: 'GET' | 'POST' | 'DELETE', done = '') {
    [problem, news] = ['', ''];
    try {
      const response = await request(`/api/runs/${runId}/share`, { method, signal: AbortSignal.timeout(DEADLINE_MS) });
      const given: string | null = method === 'DELETE' ? null : (await response.json()).url;
      // A proxy may hide from the server the address that the browser knows it by.
      url = given && location.origin + new URL(given).pathname;
      news = done;
      await tick();
      action?.focus();
    } catch (error) {
      problem = failureOf(error).message;
    }
  }

  /** The clipboard API is missing on plain HTTP, and refused in an iframe. */
  function copy() {
    field?.focus();
    field?.select();
    news = document.execCommand('copy') ? 'Link copied.' : 'The link is selected: copy it from the field.';
  }

  onMount(() => void send('GET'));
</script>

<div class="share">
  <p>
    Anyone with the link can read this report and its quotes, including any from your own files. They can’t change it or
    see the rest of the conversation.
  </p>
  {#if problem}<Callout tone="bad" icon="alert" role="alert">{problem}</Callout>{/if}
  {#if url}
    <input bind:this={field} aria-label="Share link" readonly value={url} onfocus={() => field?.select()} />
  {/if}
  <div class="actions">
    {#if url}
      <button bind:this={action} class="button primary" onclick={copy}>Copy link</button>
      <a class="button" href={url} target="_blank" rel="noreferrer">Open<Icon name="external" /></a>
      <button class="button" onclick={() => send('DELETE', 'The link no longer works.')}>Revoke</button>
    {:else if url === null || problem}
      <button bind:this={action} class="button primary" onclick={() => send('POST', 'Link created.')}>
        Create link
      </button>
    {:else}
      <Icon name="spinner" /><span class="visually-hidden">Looking for a link…</span>
    {/if}
  </div>
  <p class="news" role="status">{news}</p>
</div>

<style>
  .share {
    display: grid;
    gap: 0.75rem;
  }
  p {
    color: var(--muted);
    font-size: var(--text-sm);
  }
  input {
    width: 100%;
    padding: 0.45rem 0.7rem;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius-sm);
    background: var(--surface);
    color: inherit;
    font: inherit;
    text-overflow: ellipsis;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem;
    min-height: 2.375rem;
  }
  .news {
    min-height: 1lh;
  }
</style>
