import { counted } from '$lib/domain/words';
import type { Phase, Run, Step } from '$lib/domain/run';
import type { Topic } from '$lib/domain/topic';

export const PHASE_LABELS: Record<Phase, string> = {
  searching: 'Searching',
  judging: 'Judging',
  hypothesizing: 'Hypothesizing',
  analyzing: 'Analysing',
  reporting: 'Reporting',
};

const USUAL_PHASES: Phase[] = ['searching', 'judging', 'hypothesizing', 'reporting'];

/** A step's message follows its phase's name, so it need not begin with it again. */
export function stepDetail({ phase, message }: Step): string {
  const name = `${PHASE_LABELS[phase]} `;
  return message.startsWith(name) ? message.slice(name.length) : message;
}

export const engineName = (engine: string): string => (engine === 'builtin' ? 'built-in' : engine);

export function phasesToCome({ status, steps }: Run): Phase[] {
  if (status !== 'running') return [];
  const reached = steps.findLast(({ phase }) => USUAL_PHASES.includes(phase));
  return USUAL_PHASES.slice(reached ? USUAL_PHASES.indexOf(reached.phase) + 1 : 0);
}

/** The names that were read as something else, leaving out those that were only completed or recased. */
export function corrections(topic: Topic | null): string[] {
  return [topic?.drug, topic?.condition, topic?.focus].flatMap((concept) =>
    concept?.typed && !concept.name.toLowerCase().startsWith(concept.typed.toLowerCase())
      ? [`“${concept.typed}” was read as ${concept.name}.`]
      : [],
  );
}

export function tally({ evidence, sources, assessments, usage }: Run): string {
  if (!sources.length) return '';
  const searched = sources.filter(({ status, count }) => status !== 'failed' || count > 0);
  return [
    counted(evidence.length, 'record'),
    searched.length > 0 && counted(searched.length, 'source'),
    assessments.length > 1 && counted(assessments.length, 'round'),
    usage && counted(usage.calls, 'model call'),
  ]
    .filter(Boolean)
    .join(' · ');
}
