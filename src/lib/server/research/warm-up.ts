import { EXAMPLE_QUESTIONS } from '$lib/domain/examples';
import { SAMPLE_RECORDS } from '$lib/server/sources/sample/library';
import { warmUpParsers } from '$lib/server/sources/warm-up';
import { appraiseRecord } from './appraise/appraise-record';
import { namesConcept, pairsIn } from './discover/pairs';
import { readQuestion } from './plan/read-question';
import type { Researcher } from './request';

/** V8 compiles each pattern twice: for text that is all Latin-1, and for text with a character such as this. */
const WIDE = '≥';

/**
 * Has the patterns compiled on the sample library, so that the first visitor does not wait for that. Those of the
 * appraisal go first: they run most, and V8 optimises only the first 16 MB of compiled code.
 */
export async function warmUp(researcher: Researcher): Promise<void> {
  for (const read of EXAMPLE_QUESTIONS.map((question) => readQuestion(question))) {
    if (!('topic' in read)) continue;
    const { topic } = read;
    const concepts = [topic.drug, topic.condition].flatMap((concept) => concept ?? []);
    for (const record of SAMPLE_RECORDS.filter((each) => concepts.every((concept) => namesConcept(each, concept)))) {
      const wide = { ...record, title: `${record.title} ${WIDE}`, text: `${record.text} ${WIDE}` };
      for (const pair of pairsIn(record, topic)) for (const copy of [record, wide]) appraiseRecord(copy, pair);
    }
  }
  warmUpParsers(SAMPLE_RECORDS);
  for (const question of EXAMPLE_QUESTIONS.slice(0, 2)) {
    const research = researcher.prepare({ question, offline: true, model: { provider: 'builtin' }, history: [] });
    await research.run(() => {}, new AbortController().signal);
  }
}
