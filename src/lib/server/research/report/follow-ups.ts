import { isPair } from '$lib/domain/topic';
import { registeredTrials } from '../weigh/registry';
import type { Findings } from './findings';

const MOST = 4;

/** Questions that lead on from the same gaps that the judge names: no large trial, disagreement, no mechanism. */
export function followUps({ topic, dossiers, hypotheses, limits }: Findings): string[] {
  const [dossier] = dossiers;
  if (!isPair(topic) || !dossier) {
    return dossiers.slice(0, 3).map(({ pair }) => `Can ${pair.drug.name} treat ${pair.condition.name}?`);
  }
  const { label, strength, relevant } = dossier;
  const trials = registeredTrials(dossier);
  const offers: [when: boolean, question: string][] = [
    [strength === 'weak' && trials.length > 0, 'Which trials are still running?'],
    [label === 'mixed' && !limits.designs, 'Only randomised trials'],
    [label === 'supported' || label === 'promising', 'What are the side effects?'],
    [trials.some(({ trial }) => trial.whyStopped), 'Why did those trials stop?'],
    [label !== 'not_supported' && relevant.length > 0 && !hypotheses.length, 'How might it work?'],
    [label === 'supported' && !topic.focus, 'What about in older adults?'],
    [true, `What existing drugs might help ${topic.condition.name}?`],
    [true, `What else could ${topic.drug.name} be used for?`],
  ];
  return offers.flatMap(([when, question]) => (when ? [question] : [])).slice(0, MOST);
}
