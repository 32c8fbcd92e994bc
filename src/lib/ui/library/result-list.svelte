<script lang="ts">
  import { counted } from '$lib/domain/words';
  import { libraryPath, type LibraryResults, type LibrarySort } from '$lib/domain/library';
  import Fold from './fold.svelte';
  import ResultCard from './result-card.svelte';
  import SyntaxHelp from './syntax-help.svelte';

  let { query, sort, results }: { query: string; sort: LibrarySort; results: LibraryResults } = $props();
  const { hits, details, total, more, page, first, hasNext } = $derived(results);
  const SORTS = { newest: 'Newest first', relevance: 'Most relevant' };
  const count = $derived(
    details.reading
      ? `${more ? 'More than ' : ''}${counted(total, 'result')}`
      : `${counted(total, 'record')}, newest first`,
  );
</script>

{#if details.reading}
  <Fold title="Search details" open>
    <code>{details.reading}</code>
    {#each details.notes as note (note)}<p class="quiet">{note}</p>{/each}
  </Fold>
{/if}
{#if !details.reading || !total}<SyntaxHelp />{/if}

<div class="bar">
  <h2>{total ? count : 'No record matches'}</h2>
  {#if total && details.reading}
    <nav aria-label="Order">
      {#each Object.entries(SORTS) as [name, label] (name)}
        <a href={libraryPath(query, { sort: name })} aria-current={name === sort ? 'true' : undefined}>{label}</a>
      {/each}
    </nav>
  {/if}
</div>
{#if !total}
  <p class="quiet">Try fewer words, OR between alternatives, or * after the start of a word.</p>
{:else}
  {#if more && sort === 'relevance'}
    <p class="quiet">
      Only the newest {counted(total, 'result')} were ranked. Add a word or a date to reach older ones.
    </p>
  {/if}
  <ol class="plain-list" start={first} aria-label="Results">
    {#each hits as hit (hit.id)}<ResultCard {hit} />{/each}
  </ol>
{/if}

{#if page > 1 || hasNext}
  <nav class="pages" aria-label="Pages">
    {#if page > 1}<a class="button" rel="prev" href={libraryPath(query, { sort, page: page - 1 })}>Previous</a>{/if}
    <span class="quiet">Page {page}</span>
    {#if hasNext}<a class="button" rel="next" href={libraryPath(query, { sort, page: page + 1 })}>Next</a>{/if}
  </nav>
{/if}

<style>
  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 0.5rem;
    margin-top: 0.25rem;
  }
  h2 {
    font-size: 1rem;
  }
  .bar a {
    display: inline-block;
    padding: 0.25rem 0.7rem;
    border-radius: 1rem;
    color: var(--muted);
    font-size: var(--text-sm);
    text-decoration: none;
  }
  .bar a:hover {
    text-decoration: underline;
  }
  .bar [aria-current] {
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 600;
  }
  .quiet {
    color: var(--muted);
    font-size: var(--text-sm);
  }
  ol {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.75rem;
  }
  .pages {
    display: grid;
    grid-template-columns: 1fr auto 1fr;
    align-items: center;
    justify-items: start;
  }
  .pages span {
    grid-column: 2;
  }
  [rel='next'] {
    justify-self: end;
  }
</style>
