import type { Candidate } from '$lib/domain/report';
import { describeTopic, type Pair, type Topic } from '$lib/domain/topic';
import { counted, capitalised } from '$lib/domain/words';
import { citationHolds } from '../verify/verify';
import { lookUpDrug } from '../vocabulary/drugs';
import type { Dossier } from '../weigh/dossier';
import { furthestPhase, registeredTrials } from '../weigh/registry';
import { studyHeading, trialHeading } from './describe-study';
import type { Findings } from './findings';
import { listed } from './wording';

/** The side of the pair that an open question asks for. */
export function candidateName({ drug, condition }: Pair, topic: Topic): string {
  return topic.drug ? condition.name : drug.name;
}

export function candidateOf(dossier: Dossier, { hypotheses, find, facts }: Findings): Candidate {
  const { pair, label, certainty, strength } = dossier;
  const entry = lookUpDrug(pair.drug.name);
  const best = bestEvidence(dossier);
  return {
    drug: pair.drug.name,
    condition: pair.condition.name,
    verdict: label,
    certainty,
    strength,
    originalUse: entry?.originalUse ?? facts.drug?.approvedFor[0],
    mechanism: entry?.action ?? facts.drug?.action ?? hypotheses.find(({ drug }) => drug === pair.drug.name)?.target,
    bestEvidence: best && citationHolds(best.citation, find) ? best : undefined,
    phase: furthestPhase(registeredTrials(dossier)),
  };
}

function bestEvidence(dossier: Dossier): Candidate['bestEvidence'] {
  const { label, balance } = dossier;
  const study = label === 'not_supported' ? balance.against[0] : (balance.for[0] ?? balance.against[0]);
  if (study) return { summary: studyHeading(study), citation: { evidenceId: study.id, quote: study.appraisal.quote } };
  const trials = registeredTrials(dossier);
  const trial = trials.find(({ flags }) => !flags.includes('stopped')) ?? trials[0];
  return (
    trial && {
      summary: `Registered trial ${trialHeading(trial)}`,
      citation: { evidenceId: trial.id, quote: trial.title },
    }
  );
}

/** The answer to an open question, in two or three sentences. */
export function openSummary({ dossiers, topic }: Findings): string[] {
  const named = (label: Dossier['label']): string =>
    listed(dossiers.filter((dossier) => dossier.label === label).map(({ pair }) => candidateName(pair, topic)));
  if (!dossiers.length) {
    return [
      `The search for ${describeTopic(topic)} found no study of a new candidate. That is an absence of evidence, not evidence that there is none.`,
    ];
  }
  const sentences = [
    `The search for ${describeTopic(topic)} gave ${counted(dossiers.length, 'leading candidate')}.`,
    named('supported')
      ? `Randomised evidence shows benefit for ${named('supported')}.`
      : 'None is yet established by randomised evidence.',
    named('promising') && `There are early signs of benefit for ${named('promising')}.`,
    named('not_supported') && `The best evidence shows no benefit for ${named('not_supported')}.`,
  ];
  return sentences.filter(Boolean).map(capitalised);
}
