import type { Verdict } from '$lib/domain/report';
import { isApproved } from '../discover/shortlist';
import type { Dossier } from '../weigh/dossier';
import { isRandomised } from '../weigh/traits';
import { registeredTrials } from '../weigh/registry';
import { studyPhrase } from './describe-study';
import { capitalised, counted } from './wording';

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

function answer({ label, tier, pair, balance }: Dossier): string {
  const claim = `${pair.drug.name} ${pair.intent === 'prevent' ? 'to prevent' : 'for'} ${pair.condition.name}${pair.focus ? ` (${pair.focus.name})` : ''}`;
  const source = {
    randomised: 'small trials',
    observational: 'studies without randomisation',
    laboratory: 'laboratory work and single cases',
  }[tier];
  switch (label) {
    case 'supported':
      return `Randomised evidence in people shows a benefit of ${claim}.`;
    case 'promising':
      return `There are signs of a benefit of ${claim}, but ${balance.for[0]?.flags.includes('preprint') ? 'the best of them is not yet peer-reviewed' : `only from ${source}`}.`;
    case 'mixed':
      return `Studies of like weight disagree about ${claim}.`;
    case 'not_supported':
      return balance.against[0]?.appraisal.stance === 'harm'
        ? `The best evidence found shows no benefit of ${claim}, and points to harm.`
        : `The best evidence found shows no benefit of ${claim}.`;
    case 'insufficient':
      return `Too little was found to say anything about ${claim}.`;
  }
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
  if (label !== 'mixed' && side[0]?.flags.includes('preprint')) {
    return `Certainty is ${level} because the leading study is not peer-reviewed.`;
  }
  return `Certainty is ${level} because ${label === 'mixed' ? 'of that disagreement' : 'the randomised evidence is slight'}.`;
}
