import { LRUCache } from 'lru-cache';
import type { Evidence } from '$lib/domain/evidence';
import { isPair, type Concept, type Pair, type Topic } from '$lib/domain/topic';
import { mentions } from '../text/mentions';
import { findConditions } from '../vocabulary/conditions';
import { findDrugs } from '../vocabulary/drugs';

/** A record that names more than this lists them, and tests none of the rest. */
const MOST_CANDIDATES_A_RECORD = 4;
/** A record comes up again with each source that has it, and each time its question is asked. */
const drugsIn = new LRUCache<string, Concept[]>({
  maxSize: 8 * 2 ** 20,
  sizeCalculation: (_, text) => 2 * text.length + 200,
  memoMethod: (text) => distinct(findDrugs(text)),
});

export function pairKey({ drug, condition }: Pair): string {
  return `${drug.name}\n${condition.name}`;
}

/** The pairs that a record is appraised for: the question's own, or for an open question the candidates it names. */
export function pairsIn(record: Evidence, topic: Topic): Pair[] {
  if (isPair(topic)) return [topic];
  const { drug, condition } = topic;
  const { title, trial, text } = record;
  if (condition) {
    const given = trial?.interventions.map(({ name }) => name) ?? [];
    const drugs = drugsIn.memo([title, ...given, text].join('\n'));
    return drugs.map((candidate) => ({ ...topic, condition, drug: candidate }));
  }
  if (!drug) return [];
  // An abstract names many symptoms and side effects; the condition that a study treats is in its title.
  const conditions = distinct(findConditions([title, ...(trial?.conditions ?? [])].join('\n')));
  return conditions.map((candidate) => ({ ...topic, drug, condition: candidate }));
}

export function namesConcept(record: Evidence, concept: Concept): boolean {
  const given = record.trial?.interventions.flatMap(({ name, otherNames }) => [name, ...otherNames]) ?? [];
  return mentions(concept, [record.title, record.text, ...given, ...(record.trial?.conditions ?? [])].join('\n'));
}

function distinct(found: { concept: Concept }[]): Concept[] {
  return [...new Map(found.map(({ concept }) => [concept.name, concept])).values()].slice(0, MOST_CANDIDATES_A_RECORD);
}
