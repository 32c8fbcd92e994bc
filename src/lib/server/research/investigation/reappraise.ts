import { isPair, type Topic } from '$lib/domain/topic';
import { bestFirst } from '../discover/shortlist';
import type { Engine } from '../engine';
import type { Dossier } from '../weigh/dossier';
import type { Casebook } from './casebook';

/** How many of a candidate's records a model reads: the question's one, or each of an open question's leaders. */
const READ_FOR_A_PAIR = 24;
const READ_FOR_A_CANDIDATE = 6;
const CANDIDATES_READ = 6;

/** Has a model's engine read the best records, and puts its appraisals in the casebook. */
export async function reappraise(engine: Engine, topic: Topic, dossiers: Dossier[], casebook: Casebook): Promise<void> {
  const most = isPair(topic) ? READ_FOR_A_PAIR : READ_FOR_A_CANDIDATE;
  await Promise.all(
    bestFirst(dossiers).map(async ({ pair, records }, rank) => {
      const appraisals = await engine.appraise(records, pair, rank < CANDIDATES_READ ? most : 0);
      records.forEach(({ id, appraisal }, n) => casebook.revise(id, pair, appraisals[n] ?? appraisal));
    }),
  );
}
