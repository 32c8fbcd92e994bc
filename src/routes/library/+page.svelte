<script lang="ts">
  import { feedPath } from '$lib/domain/library';
  import EmptyLibrary from '$lib/ui/library/empty-library.svelte';
  import Fold from '$lib/ui/library/fold.svelte';
  import HarvestPanel from '$lib/ui/library/harvest-panel.svelte';
  import QueryProblem from '$lib/ui/library/query-problem.svelte';
  import ResultList from '$lib/ui/library/result-list.svelte';
  import SearchBox from '$lib/ui/library/search-box.svelte';
  import SyntaxHelp from '$lib/ui/library/syntax-help.svelte';

  let { data } = $props();
  const { query, sort, size, results, problem, harvest } = $derived(data);
</script>

<svelte:head>
  <title>{query ? `${query} · ` : ''}Library · DeepCritical</title>
  {#if results}<link rel="alternate" type="application/rss+xml" title="This search" href={feedPath(query)} />{/if}
</svelte:head>

<div>
  <h1>Library</h1>
  <p>Preprints and imported papers, searched as in PubMed. Preprints have not been peer reviewed.</p>
</div>
<SearchBox {query} {sort} invalid={Boolean(problem)} />
{#if problem}
  <QueryProblem {query} {problem} />
  <SyntaxHelp />
{:else if !size}
  <EmptyLibrary>
    {#if harvest}<HarvestPanel {harvest} empty />{/if}
  </EmptyLibrary>
{:else if results}
  {#if harvest && !query}
    <Fold title="Keep it up to date" open={harvest.running || harvest.servers.some(({ error }) => error)}>
      <HarvestPanel {harvest} empty={false} />
    </Fold>
  {/if}
  <ResultList {query} {sort} {results} />
{/if}

<style>
  p {
    margin-top: 0.35rem;
    color: var(--muted);
  }
</style>
