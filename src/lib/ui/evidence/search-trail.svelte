<script lang="ts">
  import { counted } from '$lib/domain/words';
  import { SOURCE_LABELS } from '$lib/domain/labels';
  import type { Run } from '$lib/domain/run';
  import Icon from '$lib/ui/shell/icon.svelte';
  import RecordFlow from './record-flow.svelte';

  let { run }: { run: Run } = $props();
  let open = $state(false);
  const matches = (hits: number) => counted(hits, 'match', 'matches');
</script>

<details class="fold" bind:open>
  <summary>
    <h3>How the records were found</h3>
    <Icon name="chevron" />
  </summary>
  {#if open}
    <div>
      {#if run.flow.found}<RecordFlow {run} />{/if}
      <h4>Every query, as it was sent</h4>
      <ol class="plain-list" aria-label="Queries">
        {#each run.queries as { source, query, hits }, index (index)}
          <li>
            <p><b>{SOURCE_LABELS[source]}</b>{hits === undefined ? '' : ` · ${matches(hits)}`}</p>
            <code>{query}</code>
          </li>
        {/each}
      </ol>
    </div>
  {/if}
</details>

<style>
  div,
  ol {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.6rem;
  }
  div {
    padding-bottom: 1rem;
    font-size: 0.8125rem;
  }
  h4 {
    margin-top: 0.75rem;
    font-size: var(--text-sm);
  }
  p {
    color: var(--muted);
  }
  b {
    color: var(--text);
    font-weight: 500;
  }
  code {
    display: block;
    padding: 0.4rem 0.6rem;
    border-radius: var(--radius-sm);
    background: var(--sunken);
    font-size: var(--text-xs);
    overflow-wrap: anywhere;
    user-select: all;
  }
</style>
