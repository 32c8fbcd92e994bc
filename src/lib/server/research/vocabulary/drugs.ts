import type { Concept } from '$lib/domain/topic';
import { phraseKey, splitWords } from '../text/words';
import { approvalCovers } from './conditions';
import { DRUG_CLASSES } from './data/drug-classes';
import { GIVEN_AFTER, GIVEN_BEFORE, NAME_STEM, NOT_A_DRUG_AFTER, SALT } from './data/drug-wording';
import { DRUGS } from './data/drugs';
import {
  indexForLookUp,
  indexForText,
  readList,
  readNames,
  readRows,
  unknownConcept,
  type Mention,
  type Named,
} from './table';

export interface DrugEntry {
  concept: Concept;
  drugClass?: string;
  isClass: boolean;
  originalUse?: string;
  /** "SGLT2 inhibitor". */
  action?: string;
  /** Names of conditions. Only the main ones, so an absence proves nothing. */
  approvedFor: string[];
}

interface Row extends Named {
  drug: DrugEntry;
  /** Found in the body or the diet, and more often measured than given. */
  measured: boolean;
}

const singles = readDrugs();
const classes = readRows(DRUG_CLASSES).map(readClass);
const byName = indexForLookUp([...singles, ...classes]);
const inText = indexForText([...singles, ...classes]);

export const drugNames: string[] = [...singles, ...classes].flatMap(({ concept, informal }) => [
  concept.name,
  ...concept.synonyms,
  ...informal,
]);

export function lookUpDrug(name: string): DrugEntry | undefined {
  return (byName.get(name) ?? byName.get(name.trim().replace(SALT, '')))?.drug;
}

/** Single drugs only: those of the vocabulary, and other words that end as only a drug's name does. */
export function findDrugs(text: string): Mention[] {
  const words = splitWords(text);
  const matches = inText.find(text, words);
  const found: Mention[] = [];
  for (const { value, start, end } of matches) {
    const row = value.entry;
    if (!row || row.drug.isClass || NOT_A_DRUG_AFTER.test(text.slice(end, end + 30))) continue;
    if (!row.measured || isGiven(text, start, end)) found.push({ concept: row.concept, start, end });
  }
  for (const { key, start, end } of words) {
    if (!hasDrugStem(key) || matches.some((match) => match.start <= start && start < match.end)) continue;
    const name = text.slice(start, end).toLowerCase();
    // A plural names a class.
    if (!name.endsWith('s')) found.push({ concept: unknownConcept(name), start, end });
  }
  return found.sort((a, b) => a.start - b.start);
}

export function hasDrugStem(word: string): boolean {
  return word.length >= 8 && word.length <= 30 && NAME_STEM.test(word);
}

export function isApprovedFor(drug: Concept, condition: Concept): boolean {
  const uses = lookUpDrug(drug.name)?.approvedFor ?? [];
  return uses.some((use) => phraseKey(use) === phraseKey(condition.name) || approvalCovers(use, condition.name));
}

function isGiven(text: string, start: number, end: number): boolean {
  return (
    end - start === text.trim().length ||
    GIVEN_AFTER.test(text.slice(end, end + 40)) ||
    (GIVEN_BEFORE.test(text.slice(Math.max(0, start - 40), start)) && !/^-| levels?\b/.test(text.slice(end, end + 7)))
  );
}

function readDrugs(): Row[] {
  const rows: Row[] = [];
  let group: string[] = [];
  for (const fields of readRows(DRUGS)) {
    const [names = '', uses = '', firstUse] = fields;
    if (names[0] === '#') {
      group = fields;
      continue;
    }
    const [heading = '', sharedUses, drugClass] = group;
    const shared = !uses || uses[0] === '+' ? readList(sharedUses) : [];
    const approvedFor = [...shared, ...readList(uses.replace(/^[+-]/, ''))];
    const named = readNames(names.replace(/^\*/, ''));
    const drug: DrugEntry = {
      concept: named.concept,
      drugClass,
      isClass: false,
      originalUse: firstUse ?? approvedFor[0],
      action: heading.slice(1).trim() || undefined,
      approvedFor,
    };
    rows.push({ ...named, drug, measured: names[0] === '*' });
  }
  return rows;
}

function readClass([names, uses]: string[]): Row {
  const { concept: own, informal } = readNames(names);
  const members = singles.map((row) => row.drug).filter((drug) => drug.drugClass === own.name);
  // The registry takes only the first few names, so the best-known members come before the rarer wordings.
  const [commonest, rarer] = [own.synonyms.slice(0, 1), own.synonyms.slice(1)];
  const memberNames = members.map((member) => member.concept.name);
  const synonyms = [...commonest, ...memberNames.slice(0, 5), ...rarer, ...memberNames.slice(5)];
  const concept = { ...own, synonyms };
  const approvedFor = readList(uses);
  const actions = new Set(members.map((member) => member.action));
  const action = actions.size === 1 ? members[0]?.action : undefined;
  const drug = { concept, isClass: true, originalUse: approvedFor[0], action, approvedFor };
  return { concept, informal, drug, measured: false };
}
