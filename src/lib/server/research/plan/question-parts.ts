import type { Concept } from '$lib/domain/topic';
import type { Span } from '../text/mentions';
import { phraseKey, splitWords, type Word } from '../text/words';
import { lookUpCondition } from '../vocabulary/conditions';
import { SALT } from '../vocabulary/data/drug-wording';
import { lookUpDrug } from '../vocabulary/drugs';
import { indexForLookUp, readNames, readRows } from '../vocabulary/table';
import { respellings } from '../vocabulary/typos';
import { ALSO_ACRONYMS, FILLER, FOCUSES, HEAD_NOUNS, LINKING } from './question-words';

/** A stretch of a question: a name from the vocabulary, a run of unknown words, an unknown verb, or a word of filler. */
export interface Part {
  kind: 'drug' | 'condition' | 'focus' | 'unknown' | 'filler' | 'verb';
  concept?: Concept;
  key: string;
  start: number;
  end: number;
}

type Name = Pick<Part, 'kind' | 'concept'>;

const LONGEST_NAME = 8;
const focuses = indexForLookUp(readRows(FOCUSES).map(([names]) => readNames(names)));

export function splitQuestion(text: string): Part[] {
  const words = splitWords(text);
  const spellings = words.map(({ key }) => (FILLER.has(key) ? [] : respellings(key)));
  const parts: Part[] = [];
  words.forEach((word, at) => {
    const last = parts.at(-1);
    if (last && word.start < last.end) return;
    const part = nameAt(text, words.slice(at, at + LONGEST_NAME), spellings.slice(at)) ?? plainPart(text, word, last);
    if (last && continues(text, last, part)) last.end = part.end;
    else parts.push(part);
  });
  return parts;
}

/** Whether nothing but a space or a hyphen stands between two parts. */
export function touches(text: string, first: Span, second: Span): boolean {
  return /^[\s'-]{0,2}$/.test(text.slice(first.end, second.start));
}

export const textOf = (text: string, { start, end }: Span): string => text.slice(start, end);
export const isLink = (part: Part): boolean =>
  part.kind === 'verb' || (part.kind === 'filler' && LINKING.has(part.key));

function nameAt(text: string, words: Word[], spellings: string[][]): Part | undefined {
  const start = words[0]?.start ?? 0;
  for (let length = words.length; length > 0; length--) {
    const run = words.slice(0, length);
    const end = run.at(-1)?.end ?? start;
    const typed = text.slice(start, end);
    if (/[,;?!]/.test(typed) || isCutShort(text, start, end) || isOrdinaryWord(text, typed)) continue;
    const name = lookUp(typed) ?? lookUpRespelt(run, spellings);
    if (name) return { ...name, key: phraseKey(typed), start, end };
  }
  return undefined;
}

/** "vitamin B" is not to be found in "vitamin B17", nor "AD" in "AD109". */
function isCutShort(text: string, start: number, end: number): boolean {
  return /[\p{L}\p{N}]/u.test(text.charAt(end) + text.charAt(start - 1));
}

/** "ALL" and "AS" are diseases only when they stand out from the words around them. */
function isOrdinaryWord(text: string, typed: string): boolean {
  const key = phraseKey(typed);
  return (FILLER.has(key) || ALSO_ACRONYMS.has(key)) && (!/^[A-Z]{2,4}$/.test(typed) || text === text.toUpperCase());
}

function lookUp(name: string): Name | undefined {
  const condition = lookUpCondition(name);
  if (condition) return { kind: 'condition', concept: condition };
  const drug = lookUpDrug(name);
  if (drug) return { kind: 'drug', concept: drug.concept };
  const focus = focuses.get(name);
  return focus && { kind: 'focus', concept: focus.concept };
}

/** One word of a name may be misspelt, as long as only one name can be meant. */
function lookUpRespelt(run: Word[], spellings: string[][]): Name | undefined {
  const keys = run.map((word) => word.key);
  const names = keys.flatMap((_, at) =>
    (spellings[at] ?? []).flatMap((word) => lookUp(keys.map((key, i) => (i === at ? word : key)).join(' ')) ?? []),
  );
  return new Set(names.map((name) => name.concept)).size === 1 ? names[0] : undefined;
}

function plainPart(text: string, word: Word, last: Part | undefined): Part {
  const followsName = last !== undefined && last.kind !== 'filler' && touches(text, last, word);
  const rest = text.slice(word.start, word.end + 6);
  const inCode =
    (last?.kind === 'unknown' && /^-?$/.test(text.slice(last.end, word.start))) ||
    (/\btype[ -]$/i.test(text.slice(0, word.start)) && word.end - word.start <= 3 && word.key !== 'of') ||
    /^\p{L}+\d|^type[ -](?:\d|[ivx]+\b|[a-d]\b)/iu.test(rest);
  const insideName =
    followsName && last.kind === 'unknown' && /^\w+ syndrome/i.test(text.slice(word.start)) && !LINKING.has(word.key);
  const isFiller = (FILLER.has(word.key) || /^\d/.test(word.key)) && !inCode && !insideName;
  return { kind: (HEAD_NOUNS.has(word.key) ? !followsName : isFiller) ? 'filler' : 'unknown', ...word };
}

function continues(text: string, last: Part, part: Part): boolean {
  if (part.kind !== 'unknown' || !touches(text, last, part)) return false;
  if (last.kind === 'drug') return SALT.test(` ${part.key}`);
  return last.kind === 'unknown' || (last.kind === 'condition' && HEAD_NOUNS.has(part.key) && part.key !== 'syndrome');
}
