import { createHash } from 'node:crypto';
import type { DesignClass } from '$lib/server/research/appraise/facts/design-model';
import { readJsonLines } from '../tests/support/real-data';

export interface Paper {
  pmid: string;
  title: string;
  text: string;
  types: string[];
  mesh: string[];
}

export function readPapers(): Paper[] {
  return readJsonLines('corpus/pubmed.jsonl.gz').map((row) => ({
    pmid: row.pmid,
    title: row.title ?? '',
    text: row.abstract,
    types: row.publication_types,
    mesh: row.mesh,
  }));
}

/** A fifth of all papers, fixed by PMID, that training never sees. */
export function isHeldOut({ pmid }: Paper): boolean {
  return createHash('sha256').update(pmid).digest().readUInt32BE(0) % 5 === 0;
}

/** Without MeSH a paper has not been through indexing, and "Journal Article" may hide any design. */
export function isIndexed({ types, mesh }: Paper): boolean {
  return types.length > 0 && mesh.length > 0;
}

export function indexedClass({ types, mesh }: Paper): DesignClass {
  if (types.some((type) => /Systematic Review|Meta-Analysis/.test(type))) return 'systematic_review';
  if (types.includes('Randomized Controlled Trial')) return 'rct';
  if (types.includes('Case Reports')) return 'case_report';
  if (types.some((type) => type.endsWith('Review'))) return 'review';
  return mesh.includes('Animals') && !mesh.includes('Humans') ? 'animal' : 'rest';
}
