<script lang="ts">
  import { getRecordViewer } from '$lib/ui/evidence/record-viewer.svelte';
  import { getReportedRun, resolveMarker } from './citations';

  let { number, passage }: { number: number; passage: string } = $props();
  const viewer = getRecordViewer();
  const run = getReportedRun();
  const cited = $derived(resolveMarker(run(), number, passage));
</script>

<button
  aria-label="Reference {number}"
  aria-haspopup="dialog"
  title={cited?.record.title}
  disabled={!cited}
  onclick={() => (viewer.shown = cited)}
>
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
