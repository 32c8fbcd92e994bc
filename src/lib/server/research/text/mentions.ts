import { LRUCache } from 'lru-cache';
import type { Concept } from '$lib/domain/topic';

export interface Span {
  start: number;
  end: number;
}

/** Finds a concept in any passage of one record. */
export type Finder = (passage: string) => Span[];

/** Tested apart, since a pattern that opens by looking behind searches several times more slowly. */
const STARTS_A_WORD = /(?<![\p{L}\p{N}])/iuy;
const AFTER = '(?![\\p{L}\\p{N}])';
const DEFINED_SHORT_FORM = /^( [a-z]+)? ?[([]([A-Z][A-Za-z0-9-]{0,6}[A-Z0-9])s?[)\];,]/;
const STATISTIC = /^(?:HR|OR|RR|CI|MD|SMD|SD)$/;
/** As acronyms these are diseases; in lower case they are ordinary words. */
const WORD_IN_LOWER_CASE = /^(?:aids?|pots?|mash|gists?|als|all|add|sad)$/;
const WORD_CHARACTER = /[\p{L}\p{N}]/u;
/** How far after a name its short form may be defined. */
const DEFINITION_REACH = 30;
const patterns = new LRUCache<string, RegExp>({ max: 2000 });
const patternsOfLists = new WeakMap<string[], { first: string; pattern: RegExp }>();

/**
 * Makes a finder for one record. Names match whatever their case, accents, hyphens, possessive, plural or British
 * spelling. Short forms count only where the record also has a full name: the concept's own, and any that it defines.
 */
export function finderFor(concept: Concept, record: string): Finder {
  const findNames = nameFinder(concept);
  const inRecord = findNames(record);
  if (!inRecord.length) return () => [];
  const own = concept.abbreviations.filter((short) => !isDefinedOtherwise(short, record, inRecord));
  const shortForms = [...new Set([...own, ...inRecord.flatMap((span) => definedAfter(record, span))])];
  if (!shortForms.length) return findNames;

  shortForms.sort((a, b) => b.length - a.length);
  return (passage) => {
    const spans = findNames(passage);
    for (const span of shortForms.flatMap((short) => spansOfShortForm(short, passage))) {
      if (!spans.some((other) => overlap(span, other))) spans.push(span);
    }
    return spans.sort((a, b) => a.start - b.start);
  };
}

export function mentions(concept: Concept, text: string): boolean {
  return nameFinder(concept)(text).length > 0;
}

function nameFinder({ name, synonyms, lookalikes }: Concept): Finder {
  const names = namePattern(name, synonyms);
  return (passage) => {
    const found = spansOf(names, passage).filter(({ start, end }) => {
      const written = passage.slice(start, end);
      return written === name || !WORD_IN_LOWER_CASE.test(written);
    });
    if (!found.length || !lookalikes?.length) return found;
    const others = spansOf(namePattern('', lookalikes), passage);
    return found.filter((span) => !others.some((other) => other.start <= span.start && span.end <= other.end));
  };
}

function definedAfter(record: string, span: Span): string[] {
  const [, noun = '', short] = DEFINED_SHORT_FORM.exec(record.slice(span.end, span.end + 40)) ?? [];
  if (!short || STATISTIC.test(short)) return [];
  // A bracket after a name may as well hold a scale; a short form takes its letters from the name, in order.
  const letters = short.match(/[A-Za-z]/g) ?? [];
  const long = (record.slice(span.start, span.end) + noun).toLowerCase();
  let at = -1;
  const spelt = letters.every((letter) => (at = long.indexOf(letter.toLowerCase(), at + 1)) >= 0);
  return spelt && long[0] === short[0]?.toLowerCase() ? [short] : [];
}

/** A record may use the concept's short form for something else: "pharmacodynamics (PD)". */
function isDefinedOtherwise(short: string, record: string, names: Span[]): boolean {
  const at = record.indexOf(` (${short})`);
  return at >= 0 && !names.some(({ end }) => end <= at && at - end <= DEFINITION_REACH);
}

function spansOfShortForm(short: string, passage: string): Span[] {
  const spans: Span[] = [];
  for (let start = short ? passage.indexOf(short) : -1; start >= 0; start = passage.indexOf(short, start + 1)) {
    const end = start + short.length + Number(passage[start + short.length] === 's');
    if (!WORD_CHARACTER.test(passage.charAt(start - 1) + passage.charAt(end))) spans.push({ start, end });
  }
  return spans;
}

function namePattern(first: string, others: string[]): RegExp {
  const known = patternsOfLists.get(others);
  if (known?.first === first) return known.pattern;
  const names = [first, ...others];
  const key = names.join('\n');
  const pattern = patterns.get(key) ?? compile(names);
  patterns.set(key, pattern);
  patternsOfLists.set(others, { first, pattern });
  return pattern;
}

function compile(names: string[]): RegExp {
  const alternatives = new Set(names.sort((a, b) => b.length - a.length).map(spellings));
  alternatives.delete('');
  return new RegExp(`(?:${[...alternatives].join('|') || '(?!)'})${AFTER}`, 'giu');
}

function spellings(name: string): string {
  const words =
    name
      .toLowerCase()
      .replace(/['’]s?(?!\p{L})/gu, '')
      .match(/\p{L}+|\p{N}+/gu) ?? [];
  const loose = words.map((word) => (word.length > 3 ? `${looseWord(word)}(?:['’]?s|s['’]|es)?` : word));
  // The initial of a genus has a full stop.
  if (/^[A-Z]\. /.test(name)) loose[0] += '\\.?';
  // "GLP-1RAs" and "UTIs" are plurals.
  return loose.join("[\\s,/()‐-―'’-]{0,2}") + (/[A-Z]{2}$/.test(name) ? 's?' : '');
}

function looseWord(word: string): string {
  if (word === 'alpha' || word === 'beta') return `(?:${word}|${word === 'beta' ? 'β' : 'α'})`;
  return word
    .replace(/(?<![su])s$/, '')
    .replace(/(?<=...)(?:y|ie)$/, '(?:y|ie)')
    .replace(/[ao]?e(?=[a-z]{2}|a$)/g, '[ao]?e')
    .replace(/(?<=[a-z]{3})ou?r(?=$|al$)/, 'ou?r')
    .replace(/(?<=...)i[sz](?=ation|ing|\[ao\]|ed$)/, 'i[sz]')
    .replace(/[à-ÿ]/g, (accented) => `[${accented}${accented.normalize('NFD').charAt(0)}]`);
}

function spansOf(pattern: RegExp, text: string): Span[] {
  const spans: Span[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match?.[0]; match = pattern.exec(text)) {
    STARTS_A_WORD.lastIndex = match.index;
    if (STARTS_A_WORD.test(text)) spans.push({ start: match.index, end: match.index + match[0].length });
    else pattern.lastIndex = match.index + ((text.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1);
  }
  return spans;
}

function overlap(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}
