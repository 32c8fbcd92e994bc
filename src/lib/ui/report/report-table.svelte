<script lang="ts">
  import type { Tokens } from 'marked';
  import { VERDICT_LABELS } from '$lib/domain/labels';
  import type { VerdictLabel } from '$lib/domain/report';
  import Badge from '$lib/ui/shell/badge.svelte';
  import { VERDICT_LOOKS } from '$lib/ui/shell/tones';
  import Inline from './inline.svelte';
  import { nodesOf, plainText } from './markdown';

  let { table }: { table: Tokens.Table } = $props();
  const wordsOf = (cell: Tokens.TableCell) => plainText(nodesOf(cell.tokens));
  const columns = $derived(table.header.map(wordsOf));

  const verdictIn = (words: string) =>
    (Object.keys(VERDICT_LABELS) as VerdictLabel[]).find((label) => words.startsWith(VERDICT_LABELS[label]));
</script>

<table>
  <thead>
    <tr>
      {#each columns as column, index (index)}<th scope="col">{column}</th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each table.rows as row, rowIndex (rowIndex)}
      <tr>
        {#each row as cell, index (index)}
          {@const words = wordsOf(cell)}
          {@const verdict = columns[index] === 'Verdict' && verdictIn(words)}
          <td data-column={columns[index]} class:blank={words === '–'}>
            <div>
              {#if verdict}
                <Badge label={VERDICT_LABELS[verdict]} {...VERDICT_LOOKS[verdict]} />
                <small>{words.slice(VERDICT_LABELS[verdict].length).replace(/[()]/g, '')}</small>
              {:else}
                <Inline nodes={nodesOf(cell.tokens)} />
              {/if}
            </div>
          </td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
    font-size: 0.8125rem;
    line-height: 1.45;
  }
  th,
  td {
    padding: 0.6rem 0.9rem 0.6rem 0;
    text-align: left;
    vertical-align: baseline;
  }
  tr {
    border-bottom: 1px solid var(--line);
  }
  th,
  small {
    color: var(--muted);
    font-size: var(--text-xs);
    font-weight: 500;
  }
  small {
    display: block;
  }
  td[data-column='Verdict'] {
    padding-right: 0;
    white-space: nowrap;
  }
  td:first-child {
    font-weight: 600;
  }
  /* On a narrow screen each row stands as a list of its own. */
  @media (max-width: 46rem) {
    thead,
    td.blank {
      display: none;
    }
    tr {
      display: block;
      padding-block: 0.7rem;
    }
    td {
      display: grid;
      grid-template-columns: 6.25rem minmax(0, 1fr);
      align-items: baseline;
      padding: 0.15rem 0;
    }
    td:first-child {
      display: block;
      font-size: 1rem;
    }
    td:not(:first-child)::before {
      content: attr(data-column);
      color: var(--muted);
    }
  }
</style>
