import { key, nameKeys, nameParts, readGiven, spellings, withParticles } from '../text/names';
import { fold, wordsOf } from '../text/words';
import { anyKey, phrase, type Match } from './match';
import { isStopWord, isWildcard, typed, type Term } from './terms';
import type { Word } from './tokens';

/** Whether the library holds a record that matches. */
export type Probe = (match: Match) => Promise<boolean>;

interface Split {
  given: string[];
  last: string[];
  surnameFirst: boolean;
}

const LONGEST_NAME = 6;

export const isInText = async (text: string, has: Probe): Promise<boolean> =>
  wordsOf(text).length > 0 && has(phrase(wordsOf(text)));

/** Every way to cut a name into surname and given names. A comma leaves only one. */
function splitsOf(name: string): Split[] {
  const [before = '', ...after] = name.split(',');
  const given = nameParts(after.join(' '));
  if (given.length) return [{ last: nameParts(before), given, surnameFirst: true }];
  const parts = name.split(/[\s.,]+/).filter((part) => nameParts(part).length);
  const cuts = parts.slice(1, LONGEST_NAME).flatMap((_, index): Split[] => {
    const [head, tail] = [parts.slice(0, index + 1), parts.slice(index + 1)];
    return [
      { last: head, given: tail, surnameFirst: true },
      { given: head, last: tail, surnameFirst: false },
    ];
  });
  return [{ last: parts, given: [], surnameFirst: true }, ...cuts];
}

function keysOf(split: Split): { sure: string[]; byInitials: string[] } {
  const [given, last] = withParticles(nameParts(split.given.join(' ')), nameParts(split.last.join(' ')));
  const readings = [readGiven(given)];
  // Typed all in one case, "js" may be initials and "AMY" a name.
  if (/^\p{Ll}{2,3}$/u.test(given.join(' '))) readings.push(readGiven([given.join('').toUpperCase()]));
  const keys = spellings(last.join('')).flatMap((surname) => readings.map((read) => nameKeys({ surname, ...read })));
  const asName = spellings(last.join('')).map((surname) => key('name', surname, fold(given.join(''))));
  return {
    sure: [...keys.flatMap(({ sure }) => sure), ...(fold(given.join('')).length > 2 ? asName : [])],
    byInitials: /^\p{Ll}{2}$/u.test(given.join(' ')) ? [] : keys.flatMap(({ byInitials }) => byInitials),
  };
}

const termOf = (name: string, keys: string[]): Term => ({ match: anyKey(keys), text: `"${name}"[au]` });

/** Words that the reader has said are a name. */
export function authorTerm(words: Word[]): Term {
  const name = typed(words);
  const keys = splitsOf(name).flatMap((split) => Object.values(keysOf(split)).flat());
  return termOf(name, [key('au', fold(name)), ...keys]);
}

/** Whether a word is one of the library's given names, or is written like a name and is in no title or abstract. */
async function isGivenName(word: string, has: Probe): Promise<boolean> {
  const [first = ''] = nameParts(word);
  if (await has(anyKey([key('given', fold(first))]))) return true;
  return /^\p{Lu}\p{Ll}/u.test(word) && !(await isInText(word, has));
}

/** A topic next to a name must not be swallowed as a middle name, nor "young adults" be read as Young A. */
async function plausibleKeys(split: Split, has: Probe): Promise<string[]> {
  const { sure, byInitials } = keysOf(split);
  if (!(await has(anyKey([...sure, ...byInitials])))) return [];
  const [first = '', ...middles] = split.given;
  for (const middle of middles) {
    const isInitial = fold(middle).length === 1 || (!split.surnameFirst && /^\p{Lu}{2}$/u.test(middle));
    if (!isInitial && !(await isGivenName(middle, has))) return [];
  }
  const mayBeInitialled = byInitials.length > 0 && (middles.length > 0 || (await isGivenName(first, has)));
  return mayBeInitialled ? [...sure, ...byInitials] : sure;
}

/** The author of the library whom these untagged words name, if there is one. */
export async function knownAuthor(words: Word[], has: Probe): Promise<Term | undefined> {
  const name = typed(words).replace(/[,;]$/, '');
  if (words.length > LONGEST_NAME || words.some(isWildcard) || /[^\p{L}\p{M}\p{Pd}\s.,'’]/u.test(name)) return;
  const isFiller = (word: Word) => isStopWord(word) && /^[a-z]{2}/.test(word.text);
  if (words.every(isStopWord) || [...words.slice(0, 1), ...words.slice(-1)].some(isFiller) || fold(name).length < 2)
    return;
  const keys: string[] = [];
  for (const split of splitsOf(name)) keys.push(...(await plausibleKeys(split, has)));
  return keys.length && (await has(anyKey(keys))) ? termOf(name, keys) : undefined;
}

/** The longest name at the start of some words. */
export async function leadingAuthor(words: Word[], has: Probe): Promise<{ term: Term; length: number } | undefined> {
  const quoted = words.findIndex((word) => word.quoted);
  const most = quoted < 0 ? words.length : Math.max(1, quoted);
  for (let length = Math.min(most, LONGEST_NAME); length > 0; length--) {
    const term = await knownAuthor(words.slice(0, length), has);
    if (term) return { term, length };
  }
  return undefined;
}
