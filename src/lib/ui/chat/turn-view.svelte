<script lang="ts">
  import { untrack } from 'svelte';
  import CorrectionsNote from '$lib/ui/evidence/corrections-note.svelte';
  import EvidenceList from '$lib/ui/evidence/evidence-list.svelte';
  import RecordDialog from '$lib/ui/evidence/record-dialog.svelte';
  import { RecordViewer, setRecordViewer } from '$lib/ui/evidence/record-viewer.svelte';
  import { isFullReport, Reviser, setReviser } from '$lib/ui/evidence/reviser.svelte';
  import RevisionToast from '$lib/ui/evidence/revision-toast.svelte';
  import SearchTrail from '$lib/ui/evidence/search-trail.svelte';
  import ReportActions from '$lib/ui/report/report-actions.svelte';
  import ReportView from '$lib/ui/report/report-view.svelte';
  import Callout from '$lib/ui/shell/callout.svelte';
  import Timeline from '$lib/ui/timeline/timeline.svelte';
  import QuestionChips from './question-chips.svelte';
  import TurnStatus from './turn-status.svelte';
  import type { Turn } from './turn.svelte';

  const LONG_QUESTION = 140;

  /** `onask` is given to the last turn alone: only it offers what to ask next. */
  type Props = { turn: Turn; onask?: (question: string) => void; onrecheck?: () => void };
  let { turn, onask, onrecheck }: Props = $props();
  const viewer = setRecordViewer(new RecordViewer());
  const reviser = setReviser(new Reviser(untrack(() => turn)));
  const run = $derived(turn.run);
  const evidence = $derived(run.evidence);
  const growing = $derived(turn.running);
  const brief = $derived(!run.sources.length);
  const long = $derived(run.question.length > LONG_QUESTION);
  let heading: HTMLElement;
  const id = $props.id();
</script>

<article aria-labelledby={id}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (a long question scrolls, so the keyboard must reach it) -->
  <h2 bind:this={heading} {id} tabindex={long ? 0 : -1} class:long>{run.question}</h2>
  <Timeline {run} />
  {#each run.notices as { code, message } (`${code} ${message}`)}
    <Callout>{message}</Callout>
  {/each}
  <TurnStatus {turn} {onask} />
  {#if run.corrections.length}<CorrectionsNote
      corrections={run.corrections}
      {reviser}
      onrestore={() => heading.focus({ preventScroll: true })}
    />{/if}
  {#if run.report || run.draft}<ReportView {run} />{/if}
  {#if !growing && (evidence.length || isFullReport(run))}<ReportActions {run} {onrecheck} />{/if}
  {#if evidence.length}<EvidenceList {evidence} {growing} {brief} />{/if}
  {#if !growing && run.queries.length}<SearchTrail {run} />{/if}
  {#if onask && run.report}<QuestionChips title="Ask next" questions={run.report.followUps} {onask} />{/if}
  {#if isFullReport(run)}<RevisionToast {reviser} />{/if}
</article>

<RecordDialog {viewer} />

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
