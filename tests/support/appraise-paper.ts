import { appraiseRecord } from '$lib/server/research/appraise/appraise-record';
import { unknownConcept } from '$lib/server/research/vocabulary/table';

/** Appraises a made-up record for zorbex, by default as a treatment of glimmer fever. */
export function appraise(title, lines, { condition = unknownConcept('glimmer fever'), trial } = {}) {
  const text = lines.join('\n');
  const record = { id: 'pmid:1', source: 'pubmed', ids: {}, title, text, authors: [], flags: [], relevance: 1, trial };
  return appraiseRecord(record, { drug: unknownConcept('zorbex'), condition, intent: 'treat' });
}
