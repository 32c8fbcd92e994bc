import { LRUCache } from 'lru-cache';
import type { Concept } from '$lib/domain/topic';

export interface Span {
  start: number;
  end: number;
}

/** Finds a concept in any passage of one record. */
export type Finder = (passage: string) => Span[];

const BEFORE = '(?<![\\p{L}\\p{N}])';
const AFTER = '(?![\\p{L}\\p{N}])';
const DEFINED_SHORT_FORM = /^(?: [a-z]+)? ?[([]([A-Z][A-Za-z0-9-]{0,6}[A-Z0-9]s?)[)\];,]/;
const patterns = new LRUCache<string, RegExp>({ max: 2000 });

/**
 * Makes a finder for one record. Names match whatever their case, hyphens, possessive, plural or British spelling.
 * Short forms count only where the record also has a full name: the concept's own, and any that the record defines.
 */
export function finderFor(concept: Concept, record: string): Finder {
  const names = namePattern([concept.name, ...concept.synonyms]);
  const lookalikes = concept.lookalikes?.length ? namePattern(concept.lookalikes) : undefined;
  const findNames: Finder = (passage) => {
    const found = spansOf(names, passage);
    if (!found.length || !lookalikes) return found;
    const others = spansOf(lookalikes, passage);
    return found.filter((span) => !others.some((other) => other.start <= span.start && span.end <= other.end));
  };

  const inRecord = findNames(record);
  if (!inRecord.length) return () => [];
  const defined = inRecord.flatMap((span) => definedAfter(record, span));
  const shortForms = [...new Set([...concept.abbreviations, ...defined])];
  if (!shortForms.length) return findNames;

  const short = compile(`${BEFORE}(?:${shortForms.map(escape).join('|')})s?${AFTER}`, 'gu');
  return (passage) => {
    const full = findNames(passage);
    const extra = spansOf(short, passage).filter((span) => !full.some((other) => overlap(span, other)));
    return [...full, ...extra].sort((a, b) => a.start - b.start);
  };
}

export function mentions(concept: Concept, text: string): boolean {
  return finderFor(concept, text)(text).length > 0;
}

function definedAfter(record: string, span: Span): string[] {
  const short = DEFINED_SHORT_FORM.exec(record.slice(span.end, span.end + 40))?.[1];
  // A bracket after a name may as well hold a scale or a statistic; a short form starts as the name does.
  return short && short[0] === record[span.start]?.toUpperCase() && !/^(HR|OR|RR|CI|MD|SMD|SD)$/.test(short)
    ? [short]
    : [];
}

function namePattern(names: string[]): RegExp {
  const key = names.join('\n');
  const known = patterns.get(key);
  if (known) return known;
  const alternatives = [...names]
    .sort((a, b) => b.length - a.length)
    .map(spellings)
    .filter(Boolean);
  const pattern = new RegExp(`${BEFORE}(?:${alternatives.join('|') || '(?!)'})${AFTER}`, 'giu');
  patterns.set(key, pattern);
  return pattern;
}

function spellings(name: string): string {
  const words =
    name
      .toLowerCase()
      .replace(/['’]s?(?!\p{L})/gu, '')
      .match(/\p{L}+|\p{N}+/gu) ?? [];
  return words
    .map((word) => (word.length > 3 ? `${looseWord(word)}(?:['’]?s|s['’]|es)?` : word))
    .join("[\\s,/()‐-―'’-]{0,2}");
}

function looseWord(word: string): string {
  return word
    .replace(/(?<![siu])s$/, '')
    .replace(/[ao]?e(?=[a-z]{2}|a$)/g, '[ao]?e')
    .replace(/(?<=[a-z]{3})ou?r$/, 'ou?r');
}

function compile(source: string, flags: string): RegExp {
  const pattern = patterns.get(source) ?? new RegExp(source, flags);
  patterns.set(source, pattern);
  return pattern;
}

function spansOf(pattern: RegExp, text: string): Span[] {
  const spans: Span[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match?.[0]; match = pattern.exec(text)) {
    spans.push({ start: match.index, end: match.index + match[0].length });
  }
  return spans;
}

function overlap(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

function escape(text: string): string {
  return text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
}
