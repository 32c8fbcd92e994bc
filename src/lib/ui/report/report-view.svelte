<script lang="ts">
  import type { Run } from '$lib/domain/run';
  import Figures from '$lib/ui/figures/figures.svelte';
  import Icon from '$lib/ui/shell/icon.svelte';
  import Blocks from './blocks.svelte';
  import { setReportedRun } from './citations';
  import { incrementalParser } from './markdown';
  import { outline } from './outline';
  import VerdictCard from './verdict-card.svelte';

  const FOLDED = ['Method', 'References'];

  let { run }: { run: Run } = $props();
  setReportedRun(() => run);

  const parse = incrementalParser();
  const blocks = $derived(parse(run.report?.markdown ?? run.draft));
  const notices = $derived(run.notices);
  const parts = $derived(outline(blocks, notices));
</script>

<div class="report" role="group" aria-label="Report" aria-busy={run.status === 'running'}>
  {#each parts as { heading, blocks, grade }, index (index)}
    {#if heading === FOLDED[0] && run.report}<Figures {run} />{/if}
    {#if grade}
      <VerdictCard grade={run.report?.verdict ?? grade}><Blocks {blocks} /></VerdictCard>
    {:else if FOLDED.includes(heading)}
      <details class="fold">
        <summary>
          <h3>{heading}</h3>
          <Icon name="chevron" />
        </summary>
        <div class="small-print"><Blocks {blocks} /></div>
      </details>
    {:else}
      <section class:summary={index === 0 && heading === 'Summary'}>
        {#if heading}<h3>{heading}</h3>{/if}
        <Blocks {blocks} />
      </section>
    {/if}
    {#if index === 0 && (grade || heading) && run.evidence.length}
      <p class="hint">
        <Icon name="quote" size={14} />Select a citation’s number to see the quoted words in their record.
      </p>
    {/if}
  {/each}
  {#if run.status === 'running'}<p class="hint"><Icon name="spinner" size={14} />Writing the report…</p>{/if}
</div>

<style>
  .report {
    font-size: 0.9375rem;
    text-wrap: pretty;
  }
  section:not(:first-child),
  details {
    margin-top: 2rem;
  }
  .summary {
    padding: 1rem 1.25rem;
    border-radius: var(--radius);
    background: var(--accent-soft);
    font-size: 1rem;
  }
  .summary h3 {
    margin-bottom: 0.4rem;
    color: var(--accent);
  }
  .hint {
    display: flex;
    gap: 0.4rem;
    margin: 0.75rem 0 -0.5rem;
    color: var(--muted);
    font-size: var(--text-xs);
  }
  section h3 {
    margin-bottom: 0.75rem;
    font-size: var(--text-lg);
  }
  details + details {
    margin-top: -1px;
  }
  .small-print {
    padding-bottom: 1rem;
    font-size: 0.8125rem;
  }
</style>
