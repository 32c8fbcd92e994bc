import type { Citation, Hypothesis, Statement } from '$lib/domain/report';
import { sharedTargets } from '../discover/shared-targets';
import { listed } from './wording';
import { describeHypothesis } from '../hypothesize/describe';
import type { FindRecord } from '../verify/verify';
import { standing } from './describe-study';
import type { Findings } from './findings';
import { computed, quoted } from './statements';

export function mechanismStatements({ hypotheses, dossiers, find, facts }: Findings): Statement[] {
  const shared = sharedTargets(facts);
  const overlap = shared.length
    ? [
        computed(
          `Open Targets lists ${listed(shared)} both as acted on by the drug and as associated with the condition.`,
        ),
      ]
    : [];
  if (!hypotheses.length && !overlap.length) return [];
  const refuted = dossiers.length === 1 && dossiers[0]?.label === 'not_supported';
  const caution = refuted
    ? 'These are proposed mechanisms. They did not translate into benefit in the best studies.'
    : 'These are proposed mechanisms, not evidence of benefit.';
  return [computed(caution), ...hypotheses.flatMap((hypothesis) => describe(hypothesis, find)), ...overlap];
}

function describe(hypothesis: Hypothesis, find: FindRecord): Statement[] {
  const citations = hypothesis.links.map(({ citation }) => citation);
  const marks = new Set(citations.map((citation) => marksOf(citation, find)));
  const text = describeHypothesis(hypothesis).replace(/\.$/, '') + [...marks].join('') + '.';
  const against = hypothesis.contradicting
    .slice(0, 1)
    .map((citation) =>
      quoted(`Against a role for ${hypothesis.target}${marksOf(citation, find)}`, citation.evidenceId, citation.quote),
    );
  return [{ kind: 'finding', text, citations }, ...against];
}

function marksOf({ evidenceId }: Citation, find: FindRecord): string {
  const record = find(evidenceId);
  return record ? standing(record) : '';
}
