import type { Appraised } from '$lib/domain/evidence';
import type { Verdict } from '$lib/domain/report';
import { counted, capitalised } from '$lib/domain/words';
import { isApproved } from '../discover/shortlist';
import type { Dossier } from '../weigh/dossier';
import { isRandomised } from '../weigh/traits';
import { isDirect } from '../weigh/grade';
import { registeredTrials } from '../weigh/registry';
import { indirectness, studyPhrase } from './describe-study';

/** The verdict in two or three plain sentences: the answer, what it rests on, and why it is as certain as it is. */
export function verdictOf(dossier: Dossier): Verdict {
  const { label, certainty } = dossier;
  return {
    label,
    certainty,
    reasons: [answer(dossier), basis(dossier), despiteApproval(dossier) ?? whyCertain(dossier)],
  };
}

/** Trials of an approved drug often test another dose, route or group, and a bare "no" could stop a treatment. */
function despiteApproval({ label, pair }: Dossier): string | undefined {
  if ((label !== 'not_supported' && label !== 'insufficient') || !isApproved(pair)) return undefined;
  return 'Yet this is listed as an approved use, so the search may have missed the trials behind it: do not change a treatment because of this report.';
}

function answer(dossier: Dossier): string {
  const { label, pair, balance } = dossier;
  const claim = `${pair.drug.name} ${pair.intent === 'prevent' ? 'to prevent' : 'for'} ${pair.condition.name}${pair.focus ? ` (${pair.focus.name})` : ''}`;
  switch (label) {
    case 'supported':
      return `Randomised evidence in people shows a benefit of ${claim}.`;
    case 'promising':
      return `There are signs of a benefit of ${claim}, but ${shortfall(dossier)}.`;
    case 'mixed':
      return `Studies of like weight disagree about ${claim}.`;
    case 'not_supported': {
      const harm = balance.against[0]?.appraisal.stance === 'harm' ? ', and points to harm' : '';
      const indirect = indirectEvidence(balance.against);
      return `The best evidence found shows no benefit of ${claim}${harm}${indirect ? `, but it is ${indirect}` : ''}.`;
    }
    case 'insufficient':
      return `Too little was found to say anything about ${claim}.`;
  }
}

function shortfall({ tier, balance }: Dossier): string {
  if (balance.for[0]?.flags.includes('preprint')) return 'the best of them is not yet peer-reviewed';
  if (tier === 'laboratory') return 'only from laboratory work and single cases';
  const trials = balance.for.every(isDirect) ? 'small trials' : 'trials that are small or indirect';
  return `only from ${indirectEvidence(balance.for) ?? (tier === 'randomised' ? trials : 'studies without randomisation')}`;
}

/** Where none of the studies tests the question itself, how the leading one misses it. */
function indirectEvidence(side: Appraised[]): string | undefined {
  if (!side[0] || side.some(isDirect)) return undefined;
  return indirectness(side[0], 'indirect evidence')[0];
}

function basis(dossier: Dossier): string {
  const { label, balance, relevant } = dossier;
  const [bestFor, bestAgainst] = [balance.for[0], balance.against[0]];
  if (label === 'mixed' && bestFor && bestAgainst) {
    return `${capitalised(studyPhrase(bestFor))} found benefit, while ${studyPhrase(bestAgainst)} did not.`;
  }
  if (label === 'not_supported' && bestAgainst) {
    const hopeful = relevant.some(({ appraisal }) => appraisal.weight > 0 && appraisal.stance === 'benefit');
    const rest = hopeful ? '; reports of benefit carry less weight' : '';
    return `It is led by ${studyPhrase(bestAgainst)}${rest}.`;
  }
  if (label !== 'insufficient' && bestFor) {
    const rest = bestAgainst ? '; studies that found no benefit carry less weight' : '';
    return `The strongest is ${studyPhrase(bestFor)}${rest}.`;
  }
  return whatLittle(dossier);
}

function whatLittle(dossier: Dossier): string {
  const { records, relevant } = dossier;
  const trials = registeredTrials(dossier).length;
  if (!records.length) return 'No record that the searches returned names both.';
  if (!relevant.length)
    return `${counted(records.length, 'record names', 'records name')} both, but none studies the drug as a treatment for this condition.`;
  if (dossier.whole?.relevant.some(({ appraisal }) => appraisal.weight > 0)) {
    return 'There are studies of the condition, but none with a firm result addresses this narrower question.';
  }
  const registered = trials ? `, ${trials === relevant.length ? 'all' : trials} from the trial registry` : '';
  return `${counted(relevant.length, 'record bears', 'records bear')} on it${registered}, with no result firm enough to weigh.`;
}

function whyCertain({ label, certainty, tier, balance }: Dossier): string {
  if (label === 'insufficient') return 'That is an absence of evidence, not evidence that it fails.';
  if (certainty === 'high') return 'Certainty is high because several large studies agree.';
  const side = label === 'not_supported' ? balance.against : balance.for;
  if (certainty === 'moderate') {
    const disputed = Math.max(balance.share, 1 - balance.share) < 0.9;
    const why = disputed
      ? 'not every trial agrees'
      : side.length === 1
        ? 'it rests on one study'
        : 'few of the trials are large';
    return `Certainty is moderate because ${why}.`;
  }
  const level = certainty === 'low' ? 'low' : 'very low';
  if (tier === 'laboratory') return `Certainty is ${level} because no comparison in people was found.`;
  if (![...balance.for, ...balance.against].some(isRandomised)) {
    return `Certainty is ${level} because, without randomisation, other differences between patients may explain the results.`;
  }
  if (label !== 'mixed' && indirectEvidence(side))
    return `Certainty is ${level} because no study on that side tests this very question.`;
  if (label !== 'mixed' && side[0]?.flags.includes('preprint')) {
    return `Certainty is ${level} because the leading study is not peer-reviewed.`;
  }
  return `Certainty is ${level} because ${label === 'mixed' ? 'of that disagreement' : 'the randomised evidence is slight'}.`;
}
