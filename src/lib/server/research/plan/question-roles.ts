import type { Concept } from '$lib/domain/topic';
import type { Span } from '../text/mentions';
import { phraseKey } from '../text/words';
import { hasDrugStem } from '../vocabulary/drugs';
import { unknownConcept } from '../vocabulary/table';
import { isLink, textOf, type Part } from './question-parts';
import { groupPhrases } from './question-phrases';
import { FRAMES, JOINING, LOOKS_LIKE_CONDITION, PASSIVE } from './question-words';

export interface Role extends Span {
  kind: 'drug' | 'condition' | 'focus';
  concept: Concept;
}

const MOST_WORDS_IN_A_NAME = 6;
const LONGEST_NAME = 80;

/** Says what each name in a question is. Words outside the vocabulary get their role from where they stand. */
export function assignRoles(text: string, split: Part[]): Role[] {
  const parts = groupPhrases(text, split).filter((part) => part.concept ?? couldBeName(textOf(text, part)));
  const roles = withoutAsides(
    text,
    parts.flatMap((part) => (isName(part) ? [roleOf(text, part, part.kind)] : [])),
  );
  const unknown = parts.filter((part) => part.kind === 'unknown' && textOf(text, part).length > 1);
  const first = (kind: Role['kind']): Role | undefined => roles.find((role) => role.kind === kind);
  const take = (kind: Role['kind'], part: Part | undefined): void => {
    if (!part) return;
    roles.push(roleOf(text, part, kind));
    unknown.splice(unknown.indexOf(part), 1);
  };

  for (const part of [...unknown]) {
    if (hasDrugStem(textOf(text, part).toLowerCase())) take('drug', part);
    else if (LOOKS_LIKE_CONDITION.test(textOf(text, part))) take('condition', part);
  }
  if (!first('drug')) take('drug', pickDrug(text, parts, unknown, first('condition')));
  if (!first('condition')) take('condition', pickCondition(parts, unknown, first('drug')));
  for (const part of [...unknown]) {
    const sibling = roles.find((role) => role.kind !== 'focus' && areJoined(text, role, part));
    const condition = first('condition');
    if (sibling) take(sibling.kind, part);
    else if (condition && narrows(text, part, condition)) take('focus', part);
  }
  return roles.sort((a, b) => a.start - b.start);
}

/** Neither "besides diabetes" nor "which cancer drugs" names the condition that is asked about. */
function withoutAsides(text: string, roles: Role[]): Role[] {
  const conditions = roles.filter((role) => role.kind === 'condition');
  const isAside = (role: Role): boolean =>
    FRAMES.exceptBefore.test(before(text, role)) ||
    (role.kind === 'condition' && role !== conditions.at(-1) && FRAMES.treatmentNounAfter.test(text.slice(role.end)));
  return roles.filter((role) => !isAside(role));
}

function pickDrug(text: string, parts: Part[], unknown: Part[], condition: Role | undefined): Part | undefined {
  const passive = PASSIVE.exec(text);
  if (passive) return unknown.find((part) => part.start > passive.index);
  const asksWhich = FRAMES.asksWhich.test(text);
  const subject = unknown.findLast((part) => {
    if (FRAMES.usesOfBefore.test(before(text, part))) return true;
    if (FRAMES.pluralDrugsBefore.test(text.slice(0, part.start))) return false;
    if (FRAMES.objectBefore.test(before(text, part)) || (condition && part.end > condition.start)) return false;
    if ((asksWhich || part.start === 0) && FRAMES.pluralDrugsAfter.test(text.slice(part.end))) return false;
    const next = parts.find((other) => other.start >= part.end && (isLink(other) || other.kind === 'condition'));
    return next !== undefined && !FRAMES.patientBetween.test(text.slice(part.end, next.start));
  });
  if (subject || !condition) return subject;
  return unknown.find((part) => {
    const between = text.slice(condition.end, part.start);
    const follows = FRAMES.treatmentBefore.test(between) || /^(?:\W+| and )$/.test(between);
    return (
      part.start > condition.start &&
      follows &&
      !asksWhich &&
      !FRAMES.objectBefore.test(before(text, condition).replace(/\b(?:my|treat\w*) $/i, ''))
    );
  });
}

function pickCondition(parts: Part[], unknown: Part[], drug: Role | undefined): Part | undefined {
  const objects = unknown.filter((part) => parts.some((link) => isLink(link) && link.end <= part.start));
  if (!drug) return objects[0];
  const afterDrug = (part: Part): boolean => part.start > drug.start;
  return objects.find(afterDrug) ?? unknown.find(afterDrug) ?? unknown.at(-1);
}

/** "PTSD nightmares", "nightmares in PTSD" and "PTSD in refugees". */
function narrows(text: string, part: Part, condition: Role): boolean {
  if (part.start < condition.start) return /^ in $/i.test(text.slice(part.end, condition.start));
  return (
    /^ (?:in |among )?$/i.test(text.slice(condition.end, part.start)) && !/(?:ly|ed|ing)$/i.test(textOf(text, part))
  );
}

function areJoined(text: string, role: Role, part: Part): boolean {
  return JOINING.has(phraseKey(text.slice(Math.min(role.end, part.end), Math.max(role.start, part.start))));
}

function roleOf(text: string, part: Part, kind: Role['kind']): Role {
  const { start, end, concept } = part;
  const typed = textOf(text, part);
  if (!concept) {
    const therapy = kind === 'drug' ? (/^ therapy\b/i.exec(text.slice(end))?.[0] ?? '') : '';
    // "Light therapy" needs its noun; a single coined word does not.
    const name = /\s|^\w{1,7}$/.test(typed) ? typed + therapy : typed;
    const shouted = text === text.toUpperCase() && !/\d/.test(name);
    return { kind, start, end, concept: unknownConcept(shouted ? name.toLowerCase() : name) };
  }
  const asNamed = typed.toLowerCase() === concept.name.toLowerCase();
  return { kind, start, end, concept: asNamed ? concept : { ...concept, typed } };
}

function couldBeName(words: string): boolean {
  return words.length <= LONGEST_NAME && words.split(' ').length <= MOST_WORDS_IN_A_NAME;
}

function isName(part: Part): part is Part & { kind: Role['kind'] } {
  return part.kind === 'drug' || part.kind === 'condition' || part.kind === 'focus';
}

function before(text: string, span: Span): string {
  return text.slice(Math.max(0, span.start - 40), span.start);
}
