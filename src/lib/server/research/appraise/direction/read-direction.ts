import { splitSentences } from '$lib/server/research/text/sentences';
import { higherIsBetter } from './polarity';

export type Direction = 'higher' | 'lower' | 'no_difference' | 'unclear';
export type Study = { title: string; text: string };
export type Ask = { intervention: string; comparator: string; outcome: string };
export type Reading = { direction: Direction; confidence: number };

const NULL_RESULT = /\b(no|not|neither|similar|comparable|non-?significant|non-?inferior|failed)\b/i;
const UP = /\b(higher|greater|more|longer|increase[ds]?|prolonged)\b/i;
const DOWN = /\b(lower|less|fewer|shorter|decrease[ds]?|reduc\w+)\b/i;
const BETTER = /\b(better|improve\w*|superior)\b/i;

/** Finds the sentence that reports the outcome, and reads it. */
export function readDirection(study: Study, ask: Ask): Reading & { quote: string } {
  const words = ask.outcome.toLowerCase().match(/[a-z0-9]{3,}/g) ?? [];
  let best = { direction: 'unclear' as Direction, confidence: 0, quote: '' };
  let bestScore = 0;
  for (const { text, part } of splitSentences(study.text)) {
    const reading = readSentence(text, ask);
    const score = words.filter((word) => text.toLowerCase().includes(word)).length * (part === 'results' ? 1.5 : 1);
    if (reading.direction === 'unclear' || part === 'background' || score <= bestScore) continue;
    [best, bestScore] = [{ ...reading, quote: text }, score];
  }
  return best;
}

/** Reads one given sentence. The study, where given, supplies its abbreviations and the names of its arms. */
export function readSentence(sentence: string, ask: Ask, _study?: Study): Reading {
  if (NULL_RESULT.test(sentence)) return { direction: 'no_difference', confidence: 0.6 };
  if (DOWN.test(sentence)) return { direction: 'lower', confidence: 0.6 };
  if (UP.test(sentence)) return { direction: 'higher', confidence: 0.6 };
  if (!BETTER.test(sentence)) return { direction: 'unclear', confidence: 0 };
  return { direction: higherIsBetter(ask.outcome) === false ? 'lower' : 'higher', confidence: 0.5 };
}
