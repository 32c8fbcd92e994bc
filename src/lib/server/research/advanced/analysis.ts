import type { Appraised, Effect } from '$lib/domain/evidence';
import type { Section, Statement } from '$lib/domain/report';
import { isPair, type Topic } from '$lib/domain/topic';
import { capitalised } from '$lib/domain/words';
import type { Draft } from '../report/builder';
import { candidateName } from '../report/candidates';
import { studyHeading } from '../report/describe-study';
import { sortOut } from '../report/selection';
import { computed } from '../report/statements';
import type { Dossier } from '../weigh/dossier';

const MEASURES: Record<Effect['measure'], { name: string; none: number }> = {
  HR: { name: 'hazard ratio', none: 1 },
  RR: { name: 'risk ratio', none: 1 },
  OR: { name: 'odds ratio', none: 1 },
  MD: { name: 'mean difference', none: 0 },
  SMD: { name: 'standardised mean difference', none: 0 },
};
const MOST_EFFECTS = 8;
const COMES_AFTER = ['Already approved', 'Clinical findings', 'Evidence against'];

/** The effects that the heaviest studies report, like measures together. Nothing is pooled. */
export function compareEffects(topic: Topic, dossiers: Dossier[]): Section {
  const statements = dossiers.flatMap((dossier) => {
    const prefix = isPair(topic) ? '' : `${capitalised(candidateName(dossier.pair, topic))}. `;
    return sortOut(dossier)
      .clinical.flatMap((record) => (record.appraisal.effect ? [{ record, effect: record.appraisal.effect }] : []))
      .slice(0, Math.ceil(MOST_EFFECTS / dossiers.length))
      .sort((a, b) => a.effect.measure.localeCompare(b.effect.measure))
      .map(({ record, effect }) => describeEffect(record, effect, prefix));
  });
  const lead = statements.length
    ? 'The studies differ in outcomes and people, and reviews may include the trials, so these are not pooled.'
    : 'No effect with an interval could be read from the studies that carry weight.';
  return { heading: 'Effects side by side', statements: [computed(lead), ...statements] };
}

/** Sets the analysis, where there is one, after the clinical findings. */
export async function* withAnalysis(
  body: AsyncIterable<Draft> | Iterable<Draft>,
  analysis?: Section,
): AsyncGenerator<Draft> {
  const waiting = analysis ? [analysis] : [];
  for await (const draft of body) {
    if (!COMES_AFTER.includes(draft.heading)) yield* waiting.splice(0);
    yield draft;
  }
  yield* waiting;
}

function describeEffect(record: Appraised, effect: Effect, prefix: string): Statement {
  const { measure, value, low, high, level, outcome, quote } = effect;
  const { name, none } = MEASURES[measure];
  const reach = low <= none && none <= high ? 'reaches' : 'excludes';
  const figures = `${name} ${value} (${level}% CI ${low} to ${high})${outcome && ` for ${outcome}`}`;
  return {
    kind: 'finding',
    text: `${prefix}${studyHeading(record)}: ${figures}. The interval ${reach} no difference.`,
    citations: [{ evidenceId: record.id, quote }],
  };
}
