import type { Concept } from '$lib/domain/topic';
import { namePattern, spansOf, type Span } from './name-pattern';

export type { Span };

/** Finds a concept in any passage of one record. */
export type Finder = (passage: string) => Span[];

const DEFINED_SHORT_FORM = /^( [a-z]+)? ?[([]([A-Z][A-Za-z0-9-]{0,6}[A-Z0-9])s?[)\];,]/;
const STATISTIC = /^(?:HR|OR|RR|CI|MD|SMD|SD)$/;
/** As acronyms these are diseases; in lower case they are ordinary words. */
const WORD_IN_LOWER_CASE = /^(?:aids?|pots?|mash|gists?|als|all|add|sad)$/;
const WORD_CHARACTER = /[\p{L}\p{N}]/u;
/** How far after a name its short form may be defined. */
const DEFINITION_REACH = 30;

/**
 * Makes a finder for one record. Names match whatever their case, accents, hyphens, possessive, plural or British
 * spelling. Short forms count only where the record also has a full name: the concept's own, and any that it defines.
 */
export function finderFor(concept: Concept, record: string): Finder {
  const search = nameFinder(concept);
  const inRecord = search(record);
  if (!inRecord.length) return () => [];
  const findNames: Finder = (passage) => (passage === record ? [...inRecord] : search(passage));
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

function overlap(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}
