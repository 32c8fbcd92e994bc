import type { Concept } from '$lib/domain/topic';
import { PhraseIndex } from '../text/phrase-index';
import { splitWords, type Word } from '../text/words';
import { CONDITIONS } from './data/conditions';
import { indexForLookUp, indexForText, readNames, readRows, type Mention, type Named } from './table';

interface ConditionEntry extends Named {
  broader?: string;
  /** Whether an approval for the broader condition covers this one. */
  inherits: boolean;
  forms: { form: string; words: Word[] }[];
}

const entries = readRows(CONDITIONS).map(([names, broader]): ConditionEntry => {
  const named = readNames(names);
  const forms = [named.concept.name, ...named.concept.synonyms].map((form) => ({ form, words: splitWords(form) }));
  return { ...named, forms, broader: broader?.replace('=', ''), inherits: broader?.[0] === '=' };
});
const byPreferredName = new Map(entries.map((entry) => [entry.concept.name, entry]));
// A synonym that two conditions share stands for the narrower: "HFpEF" for that kind of heart failure.
const narrowestFirst = [...entries].sort((a, b) => depth(b) - depth(a));
const byName = indexForLookUp(narrowestFirst);
const inText = indexForText(narrowestFirst);
const completed = new Map<ConditionEntry, Concept>();

export const conditionNames: string[] = entries.flatMap(({ concept, informal }) => [
  concept.name,
  ...concept.synonyms,
  ...informal,
]);

export function lookUpCondition(name: string): Concept | undefined {
  const entry = byName.get(name);
  return entry && conceptOf(entry);
}

export function findConditions(text: string): Mention[] {
  return inText
    .find(text)
    .flatMap(({ value: { entry }, start, end }) => (entry ? [{ concept: conceptOf(entry), start, end }] : []));
}

/** Whether the first is the second or a kind of it: melanoma is within cancer. */
export function isWithin(name: string, broader: string): boolean {
  return lineage(byName.get(name)).some((entry) => entry === byName.get(broader));
}

export function isSymptom(name: string): boolean {
  return lineage(byName.get(name)).some((entry) => entry.broader === 'symptoms');
}

/** Whether a drug approved for `use` counts as approved for `name`. */
export function approvalCovers(use: string, name: string): boolean {
  if (isWithin(use, name)) return true;
  for (const entry of lineage(byName.get(name))) {
    if (entry === byName.get(use)) return true;
    if (!entry.inherits) break;
  }
  return false;
}

function depth(entry: ConditionEntry): number {
  return lineage(entry).length;
}

function lineage(entry: ConditionEntry | undefined): ConditionEntry[] {
  return entry ? [entry, ...lineage(byPreferredName.get(entry.broader ?? ''))] : [];
}

/**
 * Adds what follows from the rest of the table. A kind of the condition is one more name for it, and another
 * condition whose name holds one of its names ("pulmonary hypertension") is a lookalike.
 */
function conceptOf(entry: ConditionEntry): Concept {
  const done = completed.get(entry);
  if (done) return done;
  const { concept } = entry;
  const own = new PhraseIndex<Concept>();
  for (const name of [concept.name, ...concept.synonyms]) own.add(name, concept);
  const ownNames = new Set(concept.synonyms);
  const broader = lineage(entry);
  const synonyms = [...concept.synonyms];
  const lookalikes = [...(concept.lookalikes ?? [])];
  for (const other of entries) {
    if (other === entry) continue;
    const { name } = other.concept;
    if (lineage(other).includes(entry)) {
      if (!own.find(name).length) synonyms.push(name);
    } else if (!broader.includes(other) && !ownNames.has(name)) {
      const holders = other.forms.filter(({ form, words }) => own.find(form, words).length && !own.get(form));
      lookalikes.push(...holders.map(({ form }) => form).filter((form) => !isWithin(form, concept.name)));
    }
  }
  const whole = { ...concept, synonyms, lookalikes: [...new Set(lookalikes)] };
  completed.set(entry, whole);
  return whole;
}
