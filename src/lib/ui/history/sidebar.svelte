<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import { afterNavigate } from '$app/navigation';
  import { getWorkspace } from '$lib/ui/chat/workspace.svelte';
  import Sheet from '$lib/ui/shell/sheet.svelte';
  import HistoryPanel from './history-panel.svelte';
  import { getHistory } from './history.svelte';

  const POLL_MS = 4000;

  const history = getHistory();
  const workspace = getWorkspace();
  const wide = new MediaQuery('min-width: 64rem', true);
  const lastRun = $derived(workspace.current?.turns.at(-1)?.run);
  const activity = $derived(`${lastRun?.id} ${lastRun?.status}`);
  const elsewhere = $derived(history.conversations.some(({ id, running }) => running && id !== workspace.current?.id));

  const refresh = () => !document.hidden && void history.refresh();
  const close = () => (history.drawerOpen = false);

  $effect(() => {
    void [activity, history.drawerOpen];
    untrack(refresh);
  });

  $effect(() => {
    if (!elsewhere) return;
    const poll = setInterval(refresh, POLL_MS);
    return () => clearInterval(poll);
  });

  afterNavigate(({ type }) => type !== 'goto' && close());
  onDestroy(close);
</script>

<svelte:document onvisibilitychange={refresh} />

{#if wide.current}
  <aside aria-labelledby="history-title">
    <h2 id="history-title" class="visually-hidden">History</h2>
    <HistoryPanel />
  </aside>
{:else if history.drawerOpen}
  <Sheet head="History" place="left" onclose={close}><HistoryPanel /></Sheet>
{/if}

<style>
  aside {
    position: sticky;
    top: var(--header-height);
    display: none;
    flex: none;
    flex-direction: column;
    width: var(--sidebar-width);
    height: calc(100dvh - var(--header-height));
    border-right: 1px solid var(--line);
  }
  @media screen and (min-width: 64rem) {
    aside {
      display: flex;
    }
  }
</style>
