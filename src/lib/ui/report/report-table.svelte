<script lang="ts">
  import type { Tokens } from 'marked';
  import { VERDICT_LABELS } from '$lib/domain/labels';
  import type { VerdictLabel } from '$lib/domain/report';
  import Badge from '$lib/ui/shell/badge.svelte';
  import { VERDICT_LOOKS } from '$lib/ui/shell/tones';
  import Inline from './inline.svelte';
  import { nodesOf, plainText } from './markdown';
  import './tables.css';

  let { table }: { table: Tokens.Table } = $props();
  const wordsOf = (cell: Tokens.TableCell) => plainText(nodesOf(cell.tokens));
  const columns = $derived(table.header.map(wordsOf));

  const verdictIn = (words: string) =>
    (Object.keys(VERDICT_LABELS) as VerdictLabel[]).find((label) => words.startsWith(VERDICT_LABELS[label]));
</script>

<div class="report-tables">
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
              {#if verdict}
                <Badge label={VERDICT_LABELS[verdict]} {...VERDICT_LOOKS[verdict]} />
                <small>{words.slice(VERDICT_LABELS[verdict].length).replace(/[()]/g, '')}</small>
              {:else}
                <Inline nodes={nodesOf(cell.tokens)} />
              {/if}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  small {
    display: block;
  }
  td[data-column='Verdict'] {
    padding-right: 0;
    white-space: nowrap;
  }
</style>
