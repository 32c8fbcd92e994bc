import type { Evidence } from '$lib/domain/evidence';
import { isPair } from '$lib/domain/topic';
import { appraiseRecord } from '$lib/server/research/appraise/appraise-record';
import { namesConcept } from '$lib/server/research/discover/pairs';
import { readQuestion } from '$lib/server/research/plan/read-question';
import { readJsonLines } from '../tests/support/real-data';
import type { Row } from './table';

/** Appraises papers that all name the drug and the condition, which is the slowest case. */
export async function run(): Promise<Row[]> {
  const read = readQuestion('Can ketamine treat depression?');
  if (!('topic' in read) || !isPair(read.topic))
    throw new Error('The question was not read as a drug and a condition.');
  const pair = read.topic;
  const records: Evidence[] = readJsonLines('corpus/pubmed.jsonl.gz')
    .map(({ pmid, title, abstract }): Evidence => {
      const text = abstract ?? '';
      return { id: pmid, source: 'pubmed', ids: { pmid }, title, text, authors: [], flags: [], relevance: 0 };
    })
    .filter((record) => namesConcept(record, pair.drug) && namesConcept(record, pair.condition));
  const time = (from: number, to: number): number => {
    const start = performance.now();
    for (const record of records.slice(from, to)) appraiseRecord(record, pair);
    return performance.now() - start;
  };
  const first = time(0, 100);
  const next = time(100, 200);
  return [
    { name: 'The first 100 records of a process', value: first, unit: 'ms', target: 1000 },
    { name: 'The next 100', value: next, unit: 'ms', target: 1000, ratio: `${(next / first).toFixed(2)} of the first` },
  ];
}
