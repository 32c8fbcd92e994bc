<script lang="ts">
  import type { Evidence } from '$lib/domain/evidence';
  import { choices, FACETS, SORTS, type Facet, type Filter, type Sort } from './arrange';

  type Props = { evidence: Evidence[]; filter: Filter; sort: Sort };
  let { evidence, filter = $bindable(), sort = $bindable() }: Props = $props();
</script>

<div role="group" aria-label="Filter and sort">
  {#each Object.keys(FACETS) as Facet[] as facet (facet)}
    <label class="form-field">
      <span class="form-note">{FACETS[facet].label}</span>
      <select bind:value={() => filter[facet] ?? '', (value) => (filter = { ...filter, [facet]: value })}>
        <option value="">All</option>
        {#each choices(evidence, filter, facet) as { value, count } (value)}
          <option {value}>{value} ({count})</option>
        {/each}
      </select>
    </label>
  {/each}
  <label class="form-field">
    <span class="form-note">Order</span>
    <select bind:value={sort}>
      {#each Object.entries(SORTS) as [value, { label }] (value)}<option {value}>{label}</option>{/each}
    </select>
  </label>
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(8.25rem, 1fr));
    gap: 0.5rem;
    font-size: var(--text-sm);
  }
</style>
