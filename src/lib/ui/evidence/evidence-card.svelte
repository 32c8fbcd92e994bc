<script lang="ts">
  import type { Evidence } from '$lib/domain/evidence';
  import PercentageNote from '$lib/ui/grim/percentage-note.svelte';
  import RecordBadges from './record-badges.svelte';
  import { studyLine } from './record-facts';
  import { getRecordViewer, keyFinding } from './record-viewer.svelte';
  import { getReviser } from './reviser.svelte';
  import RulingMenu from './ruling-menu.svelte';
  import SourceLink from './source-link.svelte';

  let { record }: { record: Evidence } = $props();
  const viewer = getRecordViewer();
  const reviser = getReviser();
  const quote = $derived(record.appraisal?.quote);

  function open() {
    viewer.shown = keyFinding(record);
  }
</script>

<li class:excluded={record.appraisal?.excluded}>
  <p class="facts">{studyLine(record)}</p>
  <h4><button aria-haspopup="dialog" onclick={open}><span class="clamped">{record.title}</span></button></h4>
  {#if quote && quote !== record.title}<p class="quote clamped">“{quote}”</p>{/if}
  {#if record.appraisal?.discounted}<p class="facts">{record.appraisal.discounted}</p>{/if}
  <PercentageNote {record} />
  <div class="foot">
    <RecordBadges {record} />
    <div class="actions">
      <SourceLink {record} />
      {#if reviser?.accepts(record)}<RulingMenu {record} {reviser} />{/if}
    </div>
  </div>
</li>

<style>
  li {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: 0.4rem;
    min-width: 0;
    padding: 0.9rem 1rem 0.8rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    transition: border-color 0.15s;
    animation: rise 0.3s;
  }
  li:hover {
    border-color: var(--accent);
  }
  .excluded {
    border-style: dashed;
    background: none;
  }
  .excluded h4 {
    color: var(--muted);
  }
  .excluded h4 span {
    text-decoration: line-through;
  }
  .facts {
    color: var(--muted);
    font-size: var(--text-xs);
    line-height: 1.4;
  }
  h4 {
    font-size: var(--text-sm);
    line-height: 1.4;
    letter-spacing: 0;
  }
  button {
    display: block;
    width: 100%;
    min-height: 1.5rem;
  }
  /* The whole card opens the record. */
  button::after {
    content: '';
    position: absolute;
    inset: 0;
  }
  .quote {
    color: var(--muted);
    font-size: 0.8125rem;
    line-height: 1.5;
  }
  .foot {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 0.5rem;
    margin-top: auto;
    padding-top: 0.25rem;
  }
  .actions {
    display: flex;
    gap: 0.5rem;
    margin-left: auto;
  }
  .actions :global(.quiet) {
    margin: -0.25rem -0.6rem -0.25rem -0.25rem;
    padding-inline: 0.5rem;
    font-size: var(--text-xs);
  }
</style>
