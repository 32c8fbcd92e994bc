import type { Evidence } from '$lib/domain/evidence';

/** An invented record for tests, with the id that a source would give it. */
export function madeUp(fields: Partial<Evidence> = {}): Evidence {
  const { pmid, doi, nct } = fields.ids ?? {};
  return {
    id: (pmid && `pmid:${pmid}`) || (doi && `doi:${doi}`) || (nct && `nct:${nct}`) || 'web:1',
    source: 'pubmed',
    ids: {},
    title: 'Zorvatin for glimmer fever',
    authors: ['Example A'],
    date: '2020',
    text: 'Zorvatin eased glimmer fever.',
    flags: [],
    relevance: 0,
    ...fields,
  };
}
