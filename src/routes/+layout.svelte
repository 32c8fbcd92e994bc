<script lang="ts">
  import '$lib/ui/tokens.css';
  import '$lib/ui/base.css';
  import { page } from '$app/state';
  import { History, setHistory } from '$lib/ui/history/history.svelte';
  import LinkPreview from '$lib/ui/shell/link-preview.svelte';
  import SiteHeader from '$lib/ui/shell/site-header.svelte';

  let { data, children } = $props();
  const history = setHistory(new History());
  const inChat = $derived(page.route.id?.startsWith('/(chat)') && !page.error);
</script>

<LinkPreview origin={data.origin} {...page.data.preview} />

<div>
  <SiteHeader onhistory={inChat ? () => (history.drawerOpen = true) : undefined} />
  {@render children()}
</div>

<style>
  div {
    display: flex;
    flex-direction: column;
    min-height: 100dvh;
  }
</style>
