<script lang="ts">
  import type { Run } from '$lib/domain/run';
  import Icon from '$lib/ui/shell/icon.svelte';
  import JudgeScores from './judge-scores.svelte';
  import { PHASE_LABELS, phasesToCome, stepDetail } from './progress';
  import SourceCounts from './source-counts.svelte';

  const LAST_STEP_ICONS = { running: 'spinner', complete: 'check', stopped: 'stop', failed: 'cross' } as const;

  let { run }: { run: Run } = $props();
  const firstSearch = $derived(run.steps.findIndex(({ phase }) => phase === 'searching'));

  /** A round's scores stand under its last judging step. */
  function assessmentAt(index: number, round: number) {
    const judged = run.steps.findLastIndex((step) => step.phase === 'judging' && step.round === round);
    return judged === index ? run.assessments.find((assessment) => assessment.round === round) : undefined;
  }
</script>

<ol class="plain-list" aria-label="Research steps">
  {#each run.steps as step, index (index)}
    {@const assessment = assessmentAt(index, step.round)}
    <li>
      <span class="dot">
        <Icon name={index === run.steps.length - 1 ? LAST_STEP_ICONS[run.status] : 'check'} size={12} />
      </span>
      <div>
        {#if step.agent}<span class="agent">{step.agent} agent</span>{/if}
        <b>{PHASE_LABELS[step.phase]}</b>
        <span class="message">{stepDetail(step)}</span>
        {#if step.reason && step.reason !== run.steps[index - 1]?.reason}<p class="reason">Why: {step.reason}</p>{/if}
        {#if index === firstSearch && run.sources.length}<SourceCounts sources={run.sources} />{/if}
        {#if assessment}<JudgeScores {assessment} />{/if}
      </div>
    </li>
  {/each}
  {#each phasesToCome(run) as phase (phase)}
    <li class="to-come">
      <span class="dot"></span>{PHASE_LABELS[phase]}<span class="visually-hidden">, to come</span>
    </li>
  {/each}
</ol>

<style>
  ol {
    padding: 0.9rem 1rem 0.3rem;
    border-top: 1px solid var(--line);
    font-size: var(--text-sm);
    line-height: 1.45;
  }
  li {
    position: relative;
    display: grid;
    grid-template-columns: 1.25rem minmax(0, 1fr);
    column-gap: 0.7rem;
    padding-bottom: 0.7rem;
  }
  li:not(:last-child)::before {
    content: '';
    position: absolute;
    inset: 1.25rem auto 0 calc(0.625rem - 0.5px);
    border-left: 1px solid var(--line);
  }
  .dot {
    display: grid;
    place-items: center;
    height: 1.25rem;
    border-radius: 50%;
    background: var(--accent-soft);
    color: var(--accent);
  }
  b {
    margin-right: 0.15rem;
    font-weight: 600;
  }
  .agent {
    float: right;
    margin-left: 0.5rem;
    padding: 0.1rem 0.5rem;
    border-radius: var(--radius-sm);
    background: var(--sunken);
    font-size: var(--text-xs);
  }
  .reason {
    font-size: var(--text-xs);
  }
  .reason,
  .message,
  .to-come {
    color: var(--muted);
  }
  .to-come .dot {
    border: 1px dashed var(--line-strong);
    background: none;
  }
</style>
