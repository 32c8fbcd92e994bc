import { createHash } from 'node:crypto';
import type { Appraisal, Evidence } from '$lib/domain/evidence';
import type { Pair } from '$lib/domain/topic';
import { createCache } from '$lib/server/sources/http/cache';
import { appraiseRecord } from './appraise/appraise-record';
import type { Engine } from './engine';
import { hypothesize } from './hypothesize/hypothesize';
import { readPassages } from './hypothesize/passages';
import { judge } from './judge/judge';
import { readTurn } from './conversation/read-turn';
import { writeBody } from './report/body';

export interface BuiltinEngine extends Engine {
  /** Appraises at once, so that a card can be shown the moment that its record arrives. */
  appraiseNow(record: Evidence, pair: Pair): Appraisal;
  /** Reads what a record says of mechanisms, which is remembered until the judge and the hypotheses need it. */
  readAhead(record: Evidence, pair: Pair): void;
}

const APPRAISAL_CACHE = { maxBytes: 16 * 2 ** 20, ttlMs: 24 * 3_600_000 };

export function createBuiltinEngine(): BuiltinEngine {
  const appraisals = createCache<Appraisal>(APPRAISAL_CACHE);

  function appraiseNow(record: Evidence, pair: Pair): Appraisal {
    // Merging two sources' copies drops empty lists, which must not make the record a new one.
    const { title, text, flags, source, publicationTypes = [], mesh = [], trial } = record;
    const read = JSON.stringify([pair, title, flags, source === 'web', publicationTypes, mesh, trial]);
    const key = createHash('sha1').update(read).update(text).digest('base64');
    const known = appraisals.get(key);
    if (known) return known;
    const appraisal = appraiseRecord(record, pair);
    appraisals.set(key, appraisal);
    return appraisal;
  }

  return {
    name: 'builtin',
    appraiseNow,
    readAhead: (record, { drug, condition }) => void readPassages(record, drug, condition),
    plan: async (question, history) => readTurn(question, history),
    appraise: async (records, pair) => records.map((record) => appraiseNow(record, pair)),
    judge: async (standing) => judge(standing),
    hypothesize: async ({ drug, condition }, records) => hypothesize(drug, condition, records),
    write: writeBody,
  };
}
