<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { counted } from '$lib/domain/words';
  import type { Evidence } from '$lib/domain/evidence';
  import Icon from '$lib/ui/shell/icon.svelte';
  import { arrange, SORTS, type Filter, type Sort } from './arrange';
  import EvidenceCard from './evidence-card.svelte';
  import EvidenceFilters from './evidence-filters.svelte';
  import EvidenceTable from './evidence-table.svelte';

  const FIRST_PAGE = 4;
  const PAGE = 20;

  /** `growing` while records still arrive; `brief` for the few records that a brief answer cites. */
  type Props = { evidence: Evidence[]; growing?: boolean; brief?: boolean };
  let { evidence, growing = false, brief = false }: Props = $props();
  let filter: Filter = $state.raw({});
  let sort: Sort = $state('weight');
  let filtering = $state(false);
  let tabular = $state(false);
  let paged = $state(FIRST_PAGE);
  let section: HTMLElement;

  // A correction changes a record's weight and stance, but its card must stay under the reader's hand.
  const order = $derived(arrange(growing ? evidence : untrack(() => evidence), filter, sort));
  const current = $derived(new Map(evidence.map((record) => [record.id, record])));
  const limit = $derived(filtering || tabular ? Math.max(paged, PAGE) : paged);
  const shown = $derived(order.slice(0, limit).flatMap(({ id }) => current.get(id) ?? []));
  const filtered = $derived(Object.values(filter).some(Boolean));

  async function showUpTo(count: number) {
    const firstNew = limit;
    paged = count;
    await tick();
    const openers = section.querySelectorAll<HTMLElement>('[aria-haspopup=dialog]');
    openers[firstNew]?.focus({ preventScroll: true });
  }

  function toggleFilters() {
    filtering = !filtering;
    if (filtered) filter = {};
  }
</script>

<section bind:this={section}>
  <div class="head">
    <h3>
      {brief ? 'Records cited' : 'Evidence'}
      <span aria-live={filtering ? 'polite' : 'off'}>
        {filtered ? `${order.length} of ` : ''}{counted(evidence.length, 'record')}, {SORTS[sort].label.toLowerCase()}
      </span>
    </h3>
    {#if !brief && evidence.length > 1}
      <button class="button small" aria-pressed={filtering} onclick={toggleFilters}>
        <Icon name="filter" size={14} />Filter and sort
      </button>
      <button class="button small" aria-pressed={tabular} onclick={() => (tabular = !tabular)}>Table</button>
    {/if}
  </div>
  {#if filtering}<EvidenceFilters {evidence} bind:filter bind:sort />{/if}
  {#if !order.length}
    <p class="form-note">No record matches these filters.</p>
  {:else if tabular}
    <EvidenceTable records={shown} />
  {:else}
    <ul class="plain-list" aria-label="Evidence">
      {#each shown as record (record.id)}<EvidenceCard {record} />{/each}
    </ul>
  {/if}
  {#if order.length > limit}
    <div class="form-row more">
      <button class="button" onclick={() => showUpTo(limit + PAGE)}>
        Show {Math.min(PAGE, order.length - limit)} more<Icon name="chevron" />
      </button>
      {#if limit > FIRST_PAGE && order.length > limit + PAGE}
        <button class="button" onclick={() => showUpTo(Infinity)}>Show all {order.length}</button>
      {/if}
    </div>
  {/if}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.75rem;
    margin-top: 0.75rem;
  }
  .head {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5rem;
  }
  h3 {
    flex: 1 1 18rem;
    font-size: var(--text-lg);
  }
  span {
    margin-left: 0.35rem;
    color: var(--muted);
    font-size: var(--text-sm);
    font-weight: 400;
    letter-spacing: 0;
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(19rem, 100%), 1fr));
    gap: 0.75rem;
  }
  .more {
    justify-content: center;
    /* Or the view would cling to these buttons as the new cards push them down. */
    overflow-anchor: none;
  }
</style>
