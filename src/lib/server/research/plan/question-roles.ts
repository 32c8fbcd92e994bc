import type { Concept } from '$lib/domain/topic';
import { phraseKey } from '../text/words';
import { hasDrugStem } from '../vocabulary/drugs';
import { unknownConcept } from '../vocabulary/table';
import { touches, type Part } from './question-parts';
import { JOINING, LINKING, LOOKS_LIKE_CONDITION, LOOKS_LIKE_QUALIFIER, PASSIVE } from './question-words';

export interface Role {
  kind: 'drug' | 'condition' | 'focus';
  concept: Concept;
  start: number;
  end: number;
}

const MOST_WORDS_IN_A_NAME = 6;
const ASKS_FOR_DRUGS =
  /\b(?:drugs?|medic(?:ation|ine)s?|treatments?|therap(?:y|ies)|anything|what (?:\w+ ){0,2}(?:treat|help|cure|prevent)s?)\b/i;
const ASKS_FOR_USES = /\b(?:(?:uses|indications) (?:of|for)|repurposing(?: of)?|repurpose) $/i;

/** Says what each name in a question is. Words outside the vocabulary get their role from where they stand. */
export function assignRoles(text: string, split: Part[]): Role[] {
  const parts = joinLongerNames(text, split);
  const roles = parts.flatMap((part) => (isName(part) ? [roleOf(text, part, part.kind)] : []));
  const unknown = parts.filter(
    (part) => part.kind === 'unknown' && textOf(text, part).split(' ').length <= MOST_WORDS_IN_A_NAME,
  );
  const has = (kind: Role['kind']): boolean => roles.some((role) => role.kind === kind);
  const take = (kind: Role['kind'], part: Part | undefined): void => {
    if (!part) return;
    roles.push(roleOf(text, part, kind));
    unknown.splice(unknown.indexOf(part), 1);
  };

  for (const part of [...unknown]) {
    const sibling = roles.find((role) => role.kind !== 'focus' && areJoined(text, role, part));
    if (hasDrugStem(textOf(text, part).toLowerCase())) take('drug', part);
    else if (LOOKS_LIKE_CONDITION.test(textOf(text, part))) take('condition', part);
    else if (sibling && has('drug') && has('condition')) take(sibling.kind, part);
  }
  if (!has('drug')) take('drug', pickDrug(text, parts, unknown, roles));
  if (!has('condition')) take('condition', pickCondition(text, parts, unknown, roles));
  return roles.sort((a, b) => a.start - b.start);
}

/** "Radiation pneumonitis" is not pneumonitis, and "vitamin D analogues" are not vitamin D. */
function joinLongerNames(text: string, parts: Part[]): Part[] {
  const joined: Part[] = [];
  parts.forEach((part, at) => {
    const last = joined.at(-1);
    const kind =
      last && touches(text, last, part) ? joinedKind(text, last, part, parts.slice(0, at - 1), parts) : undefined;
    if (last && kind) joined[joined.length - 1] = { kind, key: '', start: last.start, end: part.end };
    else joined.push(part);
  });
  return joined;
}

function joinedKind(text: string, first: Part, second: Part, before: Part[], all: Part[]): Part['kind'] | undefined {
  const pair = `${first.kind} ${second.kind}`;
  const [left, right] = [textOf(text, first), textOf(text, second)];
  const drugIsElsewhere = all.some((part) => part.kind === 'drug') || before.some((part) => LINKING.has(part.key));
  if (pair === 'unknown condition' && !hasDrugStem(left.toLowerCase())) {
    return drugIsElsewhere || LOOKS_LIKE_QUALIFIER.test(left) ? 'condition' : undefined;
  }
  if (pair === 'condition unknown' && /^(?:syndrome|induced|related|associated)\b/i.test(right)) return 'condition';
  if (pair === 'condition condition' && !first.concept) return 'condition';
  if (pair !== 'drug unknown') return undefined;
  if (/^(?:induced|deficiency|overdose|poisoning|toxicity|withdrawal|addiction|dependence|resistan)/i.test(right)) {
    return 'condition';
  }
  return /^(?:analog|agonist|antagonist|inhibitor|blocker|receptor|derivative)/i.test(right) ? 'drug' : undefined;
}

function pickDrug(text: string, parts: Part[], unknown: Part[], roles: Role[]): Part | undefined {
  const passive = PASSIVE.exec(text);
  if (passive) return unknown.find((part) => part.start > passive.index);
  const condition = roles.find((role) => role.kind === 'condition');
  const subjects = unknown.filter((part) => {
    if (ASKS_FOR_USES.test(text.slice(0, part.start))) return !/\bfor $/i.test(text.slice(0, part.start)) || !condition;
    const next = parts.find((other) => other.start >= part.end && (isLink(other) || other.kind === 'condition'));
    return next !== undefined && (!condition || part.end <= condition.start) && !isObject(text, part);
  });
  // "Which anti-ageing drugs help…" asks for drugs; it does not name one.
  const named = subjects.filter(
    (part) => !/^\s*(?:what|which)\b/i.test(text) || !/^ (?:drug|medic|treatment|therap)/i.test(text.slice(part.end)),
  );
  if (named.length || !condition) return named.at(-1);
  return unknown.find((part) => {
    const between = text.slice(condition.end, part.start);
    return (
      part.start > condition.start &&
      (/\b(?:with|using|does|can|could|would|will|is|about|try|take) $/i.test(between) ||
        (/^(?:\W+| and )$/.test(between) && !ASKS_FOR_DRUGS.test(text)))
    );
  });
}

function pickCondition(text: string, parts: Part[], unknown: Part[], roles: Role[]): Part | undefined {
  const drug = roles.find((role) => role.kind === 'drug');
  const objects = unknown.filter((part) => parts.some((link) => isLink(link) && link.end <= part.start));
  if (!drug) return objects[0];
  return (
    objects.find((part) => part.start > drug.start) ?? unknown.find((part) => part.start > drug.start) ?? unknown.at(-1)
  );
}

/** What follows "treat" or "drugs for" is the thing treated, whatever comes after it. */
function isObject(text: string, part: Part): boolean {
  return /\b(?:treat(?:s|ing)?|cures?|prevent(?:s|ing)?|helps?|(?:drugs?|medic\w+|treatments?|therap\w+) for) $/i.test(
    text.slice(0, part.start),
  );
}

function areJoined(text: string, role: Role, part: Part): boolean {
  return JOINING.has(phraseKey(text.slice(Math.min(role.end, part.end), Math.max(role.start, part.start))));
}

function roleOf(text: string, part: Part, kind: Role['kind']): Role {
  const { start, end, concept } = part;
  const typed = textOf(text, part);
  if (!concept) {
    const name = text === text.toUpperCase() && !/\d/.test(typed) ? typed.toLowerCase() : typed;
    return { kind, start, end, concept: unknownConcept(name) };
  }
  const asNamed = typed.toLowerCase() === concept.name.toLowerCase();
  return { kind, start, end, concept: asNamed ? concept : { ...concept, typed } };
}

const isName = (part: Part): part is Part & { kind: Role['kind'] } => part.kind !== 'unknown' && part.kind !== 'filler';
const isLink = (part: Part): boolean => part.kind === 'filler' && LINKING.has(part.key);
const textOf = (text: string, part: Part): string => text.slice(part.start, part.end);
