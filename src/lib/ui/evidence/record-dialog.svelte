<script lang="ts">
  import { PARAPHRASE_LABEL } from '$lib/domain/labels';
  import Sheet from '$lib/ui/shell/sheet.svelte';
  import RecordDetail from './record-detail.svelte';
  import RecordRuling from './record-ruling.svelte';
  import type { RecordViewer } from './record-viewer.svelte';
  import { getReviser } from './reviser.svelte';
  import SourceLink from './source-link.svelte';

  let { viewer }: { viewer: RecordViewer } = $props();
  const reviser = getReviser();

  function showQuote(body: HTMLElement) {
    const mark = body.querySelector<HTMLElement>('p mark');
    if (mark && mark.offsetTop + mark.offsetHeight > body.clientHeight) {
      body.scrollTop = mark.offsetTop - Math.max(0, body.clientHeight - mark.offsetHeight) / 2;
    }
  }
</script>

{#if viewer.shown}
  {@const { number, quotes } = viewer.shown}
  {@const record = reviser?.find(viewer.shown.record.id) ?? viewer.shown.record}
  {#snippet bar()}
    <p>
      <b>{number ? `Reference ${number}` : 'Record'}</b>
      {#if record.paraphrase}<small>{PARAPHRASE_LABEL}</small>{/if}
    </p>
    <SourceLink {record} />
  {/snippet}
  {#snippet ruling()}
    {#if reviser}<RecordRuling {record} {reviser} />{/if}
  {/snippet}
  <Sheet
    head={{ bar, labelledby: 'record-title' }}
    foot={reviser?.accepts(record) ? ruling : undefined}
    onopen={showQuote}
    onclose={() => (viewer.shown = undefined)}
  >
    <RecordDetail {record} {quotes} />
  </Sheet>
{/if}

<style>
  p {
    font-size: var(--text-sm);
    line-height: 1.3;
  }
  b {
    font-weight: 600;
  }
  small {
    display: block;
    color: var(--muted);
    font-size: var(--text-xs);
  }
</style>
