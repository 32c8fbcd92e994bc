<script lang="ts">
  import { describeLimits } from '$lib/domain/describe-limits';
  import { describeTopic } from '$lib/domain/describe-topic';
  import type { Run } from '$lib/domain/run';
  import Icon from '$lib/ui/shell/icon.svelte';
  import EngineLine from './engine-line.svelte';
  import { corrections, tally } from './progress';
  import StepList from './step-list.svelte';

  const VERBS = {
    running: 'Researching',
    complete: 'Researched',
    stopped: 'Stopped researching',
    failed: 'Could not research',
  };

  let { run }: { run: Run } = $props();
  const running = $derived(run.status === 'running');
  const reported = $derived(Boolean(run.draft || run.report));
  // Folds when the report arrives; until and after then it is the reader's to open and close.
  let open = $derived(!reported);
  const inHand = $derived(run.status === 'complete' && !run.sources.length);
  const remarks = $derived.by(() => {
    const { topic, steps } = run;
    const limits = describeLimits(run.limits).join('; ');
    if (inHand) return topic && steps.length ? `Answered from the evidence in hand on ${describeTopic(topic)}.` : '';
    return [...corrections(topic), limits && `Limited to ${limits}.`].filter(Boolean).join(' ');
  });
</script>

{#if remarks}<p>{remarks}</p>{/if}

<!-- What a model used is shown even where nothing was searched. -->
{#if (running && !run.place) || (run.steps.length && (!inHand || run.usage))}
  <details bind:open>
    <summary>
      <span class="state"><Icon name={running ? 'spinner' : 'search'} size={18} /></span>
      <span class="words">
        <b>{VERBS[run.status]} {run.topic ? describeTopic(run.topic) : 'your question'}</b>
        <span class="tally">{tally(run)}</span>
      </span>
      <span class="chevron"><Icon name="chevron" /></span>
    </summary>
    <StepList {run} />
    {#if run.id}<EngineLine {run} />{/if}
  </details>
{/if}

<style>
  p {
    margin-top: -0.6rem;
    color: var(--muted);
    font-size: var(--text-sm);
  }
  details {
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
  }
  summary {
    display: flex;
    align-items: center;
    gap: 0.75rem;
    padding: 0.7rem 1rem;
    border-radius: var(--radius);
    font-size: var(--text-sm);
    line-height: 1.45;
  }
  .words {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0.15rem 0.75rem;
    overflow-wrap: anywhere;
  }
  b {
    margin-right: auto;
    font-weight: 500;
  }
  .tally {
    color: var(--muted);
    font-size: var(--text-xs);
  }
  .state {
    display: flex;
    color: var(--accent);
  }
  .chevron {
    display: flex;
    color: var(--muted);
    transition: rotate 0.2s;
  }
  [open] .chevron {
    rotate: 180deg;
  }
</style>
