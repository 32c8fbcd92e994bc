<script lang="ts">
  import type { Evidence } from '$lib/domain/evidence';
  import { DESIGN_LABELS } from '$lib/domain/labels';
  import RecordBadges from './record-badges.svelte';
  import { isPlannedSize, sizeOf } from './record-facts';
  import { getRecordViewer, keyFinding } from './record-viewer.svelte';
  import SourceLink from './source-link.svelte';

  let { records }: { records: Evidence[] } = $props();
  const viewer = getRecordViewer();
</script>

<div>
  <table aria-label="Evidence">
    <thead>
      <tr>
        <th scope="col">Study</th>
        <th scope="col">Stance</th>
        <th scope="col">Design</th>
        <th scope="col" class="number">Year</th>
        <th scope="col" class="number">People</th>
        <th scope="col" class="number">Weight</th>
        <th scope="col">Source</th>
      </tr>
    </thead>
    <tbody>
      {#each records as record (record.id)}
        {@const { appraisal } = record}
        <tr>
          <th scope="row">
            <button aria-haspopup="dialog" onclick={() => (viewer.shown = keyFinding(record))}>
              <span class="clamped">{record.title}</span>
            </button>
          </th>
          <td><RecordBadges {record} /></td>
          <td>{appraisal ? DESIGN_LABELS[appraisal.design] : '–'}</td>
          <td class="number">{record.date?.slice(0, 4) ?? '–'}</td>
          <td class="number">
            {sizeOf(record)?.toLocaleString('en-GB') ?? '–'}
            {#if isPlannedSize(record)}<br />planned{/if}
          </td>
          <td class="number">{appraisal?.weight ? Math.max(appraisal.weight, 0.01).toFixed(2) : 'None'}</td>
          <td><SourceLink {record} /></td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  div {
    position: relative;
    overflow-x: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
  }
  table {
    width: 100%;
    min-width: 44rem;
    border-collapse: collapse;
    font-size: 0.8125rem;
    line-height: 1.45;
  }
  th,
  td {
    padding: 0.5rem 0.4rem;
    font-weight: 400;
    text-align: left;
    vertical-align: top;
  }
  tr > :first-child {
    width: 36%;
    padding-left: 0.9rem;
  }
  thead th {
    color: var(--muted);
    font-size: var(--text-xs);
    font-weight: 500;
  }
  tbody tr {
    border-top: 1px solid var(--line);
  }
  .number {
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  .clamped {
    --lines: 3;
  }
  button {
    display: block;
    min-height: 1.5rem;
    font-weight: 500;
    overflow-wrap: anywhere;
  }
  button:hover {
    color: var(--accent);
    text-decoration: underline;
  }
  @media (max-width: 36rem) {
    tr > :first-child {
      width: 12.5rem;
    }
  }
</style>
