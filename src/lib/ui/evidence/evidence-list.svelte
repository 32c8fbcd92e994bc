<script lang="ts">
  import { tick } from 'svelte';
  import type { Evidence } from '$lib/domain/evidence';
  import { counted } from '$lib/ui/shell/counts';
  import Icon from '$lib/ui/shell/icon.svelte';
  import EvidenceCard from './evidence-card.svelte';
  import { strongestFirst } from './record-facts';

  const FIRST_PAGE = 4;
  const PAGE = 20;

  let { evidence }: { evidence: Evidence[] } = $props();
  let limit = $state(FIRST_PAGE);
  let list: HTMLElement;
  const ranked = $derived(strongestFirst(evidence));

  async function showMore() {
    const firstNew = limit;
    limit += PAGE;
    await tick();
    list.children[firstNew]?.querySelector('button')?.focus({ preventScroll: true });
  }
</script>

<section>
  <h3>Evidence <span>{counted(evidence.length, 'record')}, strongest first</span></h3>
  <ul class="plain-list" aria-label="Evidence" bind:this={list}>
    {#each ranked.slice(0, limit) as record (record.id)}<EvidenceCard {record} />{/each}
  </ul>
  {#if ranked.length > limit}
    <button class="button" onclick={showMore}>
      Show {Math.min(PAGE, ranked.length - limit)} more<Icon name="chevron" />
    </button>
  {/if}
</section>

<style>
  section {
    display: grid;
    gap: 0.75rem;
    margin-top: 0.75rem;
  }
  h3 {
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
  button {
    justify-self: center;
    /* Or the view would cling to this button as the new cards push it down. */
    overflow-anchor: none;
  }
</style>
