<script lang="ts">
  import { figuresOf } from '$lib/domain/figures/figures';
  import type { Citation } from '$lib/domain/report';
  import type { Run } from '$lib/domain/run';
  import { getRecordViewer } from '$lib/ui/evidence/record-viewer.svelte';
  import FigureView from './figure-view.svelte';

  /** A figure's padding and border, on both sides. */
  const FRAME = 30;
  const NARROWEST = 260;

  let { run }: { run: Run } = $props();
  const viewer = getRecordViewer();
  let width = $state(0);
  const figures = $derived(width ? figuresOf(run, Math.max(NARROWEST, width - FRAME)) : []);

  function open({ evidenceId, quote }: Citation) {
    const record = run.evidence.find(({ id }) => id === evidenceId);
    const number = (run.report?.references.indexOf(evidenceId) ?? -1) + 1;
    if (record) viewer.shown = { record, quotes: [quote], number: number || undefined };
  }
</script>

<div bind:clientWidth={width}>
  {#if figures.length}
    <h3>Figures</h3>
    <p>Select a mark, row or arrow to see its quote. The arrow keys move between them.</p>
    {#each figures as figure (figure.id)}<FigureView {figure} {open} />{/each}
  {/if}
</div>

<style>
  div {
    --figure-padding: 14px;
  }
  h3 {
    margin: 2rem 0 0.25rem;
    font-size: var(--text-lg);
  }
  p {
    color: var(--muted);
    font-size: var(--text-xs);
  }
</style>
