<script lang="ts">
  import { getRecordViewer } from '$lib/ui/evidence/record-viewer.svelte';
  import { citedRecord, getReportedRun, quotesOf } from './citations';

  let { number, passage }: { number: number; passage: string } = $props();
  const viewer = getRecordViewer();
  const run = getReportedRun();
  const record = $derived(citedRecord(run(), number));

  function open() {
    if (record) viewer.shown = { record, number, quotes: quotesOf(record, run().report, passage) };
  }
</script>

<button aria-label="Reference {number}" aria-haspopup="dialog" title={record?.title} disabled={!record} onclick={open}>
  {number}
</button>

<style>
  button {
    min-width: 1.5rem;
    height: 1.5rem;
    margin-block: -0.2rem;
    padding-inline: 0.35rem;
    border: 1px solid transparent;
    border-radius: 0.45rem;
    background: var(--accent-soft) padding-box;
    color: var(--accent);
    font-size: var(--text-xs);
    font-weight: 600;
    line-height: 1;
    text-align: center;
    vertical-align: 0.08em;
  }
  button:hover:enabled {
    background: var(--accent) padding-box;
    color: var(--on-accent);
  }
  button:disabled {
    background: var(--sunken) padding-box;
    color: var(--muted);
  }
</style>
