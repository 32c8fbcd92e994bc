import type { LibraryAuthor } from '$lib/domain/library';
import particles from './particles.json';
import { fold } from './words';

const PARTICLES = new Set(particles);
const SUFFIX = /^(?:Jr|Sr|II|III|2nd|3rd)$/;
const UMLAUTS: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', ø: 'oe', å: 'aa' };
const MOST_INITIALS = 3;
const LONGEST_KEY = 200;

/** A name in folded parts. `first` is absent where only initials are known. */
export interface Name {
  surname: string;
  initials: string[];
  first?: string;
}

export const nameParts = (text: string): string[] =>
  text.split(/[\s.,\p{Pd}]+/u).filter((part) => fold(part) && !SUFFIX.test(part));

/** Reads "Julia S", "J. S.", "JS" and "Jean-Marie". */
export function readGiven(parts: string[]): Omit<Name, 'surname'> {
  const names: string[] = [];
  for (const part of parts) names.push(...(/^\p{Lu}{2,3}$/u.test(part) ? [...part].map(fold) : [fold(part)]));
  const initials = names.slice(0, MOST_INITIALS).map(([letter = '']) => letter);
  return { initials, first: names[0] === initials[0] ? undefined : names[0] };
}

/** An exact value in the index's `keys` field, such as a subject or one form of a name. */
export const key = (...parts: string[]): string => parts.join('_').slice(0, LONGEST_KEY);

/** Every form under which an author can be found. `nameKeys` gives the other half. */
export function authorKeys({ last = '', given = '', group }: LibraryAuthor): string[] {
  if (group) return [key('au', fold(group))];
  const [givenParts, lastParts] = withParticles(nameParts(given), nameParts(last));
  const { initials, first } = readGiven(givenParts);
  const keys = first ? [key('given', first)] : [];
  for (const surname of surnameForms(lastParts)) {
    keys.push(key('au', surname));
    initials.forEach((_, index) => keys.push(key('au', surname, initials.slice(0, index + 1).join(''))));
    const lead = first ?? initials[0];
    if (lead) keys.push(key('name', surname, lead), key('name', surname, lead, initials[1] ?? '0'));
  }
  return keys;
}

/** Sources often leave "van der" with the given names. */
export function withParticles(given: string[], last: string[]): [given: string[], last: string[]] {
  const cut = Math.max(1, given.findLastIndex((part) => !isParticle(part)) + 1);
  return [given.slice(0, cut), [...given.slice(cut), ...last]];
}

const isParticle = (part: string): boolean => PARTICLES.has(fold(part)) && !/^\p{Lu}+$/u.test(part);

/** "Müller" is also written "Mueller". */
export function spellings(surname: string): string[] {
  const lower = surname.toLowerCase();
  const spelledOut = lower.replace(/[äöüøå]/g, (letter) => UMLAUTS[letter] ?? letter);
  return spelledOut === lower ? [fold(lower)] : [fold(lower), fold(spelledOut)];
}

function surnameForms(parts: string[]): Set<string> {
  const forms = spellings(parts.join(''));
  if (parts.length > 1) {
    const main = parts.filter((part) => !PARTICLES.has(fold(part)));
    forms.push(main.join(''), ...main);
  }
  return new Set(forms.map(fold).filter(Boolean));
}

/**
 * The keys of the authors whom a name may mean. "Julia S Wong" is `sure` of Julia Wong and Julia Sarah Wong, may
 * mean a "Wong JS" whose source gave only initials, and is never James S Wong.
 */
export function nameKeys({ surname, initials, first }: Name): { sure: string[]; byInitials: string[] } {
  if (!first) {
    return { sure: [initials.length ? key('au', surname, initials.join('')) : key('au', surname)], byInitials: [] };
  }
  const middle = initials.slice(1, 2);
  const sure = [key('name', surname, first, ...middle)];
  if (middle.length) sure.push(key('name', surname, first, '0'));
  return { sure, byInitials: [key('name', surname, ...initials.slice(0, 2))] };
}
