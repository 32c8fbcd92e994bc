import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import type { Appraisal, Evidence } from '$lib/domain/evidence';
import type { Pair } from '$lib/domain/topic';
import { appraiseRecord } from './appraise/appraise-record';
import type { Engine } from './engine';
import { hypothesize } from './hypothesize/hypothesize';
import { judge } from './judge/judge';
import { readTurn } from './conversation/read-turn';
import { writeBody } from './report/body';

export interface BuiltinEngine extends Engine {
  /** Appraises at once, so that a card can be shown the moment that its record arrives. */
  appraiseNow(record: Evidence, pair: Pair): Appraisal;
}

export function createBuiltinEngine(): BuiltinEngine {
  const appraisals = new LRUCache<string, Appraisal>({ max: 20_000 });

  function appraiseNow(record: Evidence, pair: Pair): Appraisal {
    const { title, text, flags, source, publicationTypes, mesh, trial } = record;
    const read = JSON.stringify([pair, title, flags, source === 'web', publicationTypes, mesh, trial]);
    const key = createHash('sha1').update(read).update(text).digest('base64');
    const appraisal = appraisals.get(key) ?? appraiseRecord(record, pair);
    appraisals.set(key, appraisal);
    return appraisal;
  }

  return {
    name: 'builtin',
    appraiseNow,
    plan: async (question, history) => readTurn(question, history),
    appraise: async (records, pair) => records.map((record) => appraiseNow(record, pair)),
    judge: async (standing) => judge(standing),
    hypothesize: async ({ drug, condition }, records) => hypothesize(drug, condition, records),
    write: writeBody,
  };
}
