<script lang="ts">
  import { libraryPath, QUERY_LIMITS } from '$lib/domain/library';
  import Fold from './fold.svelte';

  const EXAMPLES: [query: string, meaning: string][] = [
    ['ketamine depression', 'Both words, in the title or abstract'],
    ['"heart failure"', 'A phrase'],
    ['(stroke OR dementia) NOT mice', 'Operators in capitals, read from left to right'],
    ['repurpos*', 'Any word that starts so'],
    ['Wong JS', 'An author, also as Julia S Wong; [au] makes sure'],
    ['aspirin[ti]', 'In the title; [ab] is the abstract and [tiab] either'],
    ['Oxford[ad]', 'In an affiliation'],
    ['2020:2021/06[dp]', 'First posted in a year, month, day or range'],
    ['neuroscience[subject]', 'A subject; [ta] is a server or journal and [id] a DOI'],
  ];
  const { characters, words, depth, wildcards } = QUERY_LIMITS;
</script>

<Fold title="How to search">
  <dl>
    {#each EXAMPLES as [query, meaning] (query)}
      <dt><a href={libraryPath(query)}><code>{query}</code></a></dt>
      <dd>{meaning}</dd>
    {/each}
  </dl>
  <p>A query can have {characters} characters, {words} words, {wildcards} wildcards and brackets {depth} deep.</p>
</Fold>

<style>
  dl {
    display: grid;
    gap: 0.25rem 1.25rem;
  }
  p {
    color: var(--muted);
  }
  @media (min-width: 40rem) {
    dl {
      grid-template-columns: auto 1fr;
    }
  }
</style>
