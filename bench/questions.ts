import { readFileSync } from 'node:fs';
import { dataPath } from '../tests/support/real-data';

const OPEN = [
  'What existing drugs might help long COVID fatigue?',
  'What else could sildenafil be used for?',
  'Which drugs might help PTSD?',
  'What else could metformin be used for?',
  "Which drugs might help Parkinson's disease?",
];

/** Different questions on the corpus's topics, those with the most records first. One in ten is an open question. */
export function questions(count: number): string[] {
  const rows = readFileSync(dataPath('corpus/topics.tsv'), 'utf8').trim().split('\n').slice(1);
  const pairs = rows
    .map((row) => row.split('\t'))
    .filter(([drug]) => drug !== '(any)')
    .map(([drug, condition = '']) => `Can ${drug} treat ${condition.split('/')[0]}?`);
  for (const [n, open] of OPEN.entries()) pairs.splice(10 * n + 5, 0, open);
  return pairs.slice(0, count);
}
