<script lang="ts">
  import EvidenceList from '$lib/ui/evidence/evidence-list.svelte';
  import ReportView from '$lib/ui/report/report-view.svelte';
  import Callout from '$lib/ui/shell/callout.svelte';
  import Timeline from '$lib/ui/timeline/timeline.svelte';
  import QuestionChips from './question-chips.svelte';
  import TurnStatus from './turn-status.svelte';
  import type { Turn } from './turn.svelte';

  const LONG_QUESTION = 140;

  /** `onask` is given to the last turn alone: only it offers what to ask next. */
  let { turn, onask }: { turn: Turn; onask?: (question: string) => void } = $props();
  const run = $derived(turn.run);
  const evidence = $derived(run.evidence);
  const long = $derived(run.question.length > LONG_QUESTION);
  const id = $props.id();
</script>

<article aria-labelledby={id}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (a long question scrolls, so the keyboard must reach it) -->
  <h2 {id} tabindex={long ? 0 : -1} class:long>{run.question}</h2>
  <Timeline {run} />
  {#each run.notices as { code, message } (`${code} ${message}`)}
    <Callout>{message}</Callout>
  {/each}
  <TurnStatus {turn} {onask} />
  {#if run.report || run.draft}<ReportView {run} />{/if}
  {#if evidence.length}<EvidenceList {evidence} />{/if}
  {#if onask && run.report}<QuestionChips title="Ask next" questions={run.report.followUps} {onask} />{/if}
</article>

<style>
  article {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1rem;
  }
  h2 {
    font-size: clamp(1.25rem, 4.5vw, 1.75rem);
    letter-spacing: -0.025em;
    white-space: pre-line;
  }
  .long {
    max-height: 10rem;
    overflow-y: auto;
    font-size: var(--text-lg);
    letter-spacing: 0;
  }
</style>
