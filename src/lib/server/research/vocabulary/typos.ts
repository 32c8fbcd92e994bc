import { distance } from 'fastest-levenshtein';
import { splitWords } from '../text/words';
import { conditionNames } from './conditions';
import { NOT_TYPOS } from './data/not-typos';
import { drugNames } from './drugs';

const KEYBOARD = 'qwertyuiop asdfghjkl zxcvbnm';
const SHORTEST = 5;
const SHORTEST_FOR_ANY_SLIP = 7;

const spelt = new Set(splitWords([...drugNames, ...conditionNames].join(' ')).map((word) => word.key));
const otherWords = new Set(splitWords(NOT_TYPOS).map((word) => word.key));

/**
 * The words of the vocabulary that a word may be a slip for. Real names are often two letters apart (nifedipine,
 * nimodipine), so only one slip of the hand counts, or a spelling by ear.
 */
export function respellings(key: string): string[] {
  if (key.length < SHORTEST || spelt.has(key) || otherWords.has(key)) return [];
  return [...spelt].filter(
    (word) =>
      word.length >= SHORTEST &&
      Math.abs(word.length - key.length) <= 2 &&
      (isSlip(key, word) || soundsAlike(key, word)),
  );
}

function isSlip(typed: string, word: string): boolean {
  let at = 0;
  while (at < typed.length && typed[at] === word[at]) at++;
  if (at === 0) return false;
  const [ours, theirs] = [typed.slice(at), word.slice(at)];
  if (ours[0] === theirs[1] && ours[1] === theirs[0] && ours.slice(2) === theirs.slice(2)) return true;
  if (word.length < SHORTEST_FOR_ANY_SLIP) return false;
  if (ours.slice(1) === theirs || ours === theirs.slice(1)) return true;
  if (ours.slice(1) !== theirs.slice(1)) return false;
  const pair = ours.charAt(0) + theirs.charAt(0);
  return /^[aeiouy]{2}$/.test(pair) || KEYBOARD.includes(pair) || KEYBOARD.includes(theirs.charAt(0) + ours.charAt(0));
}

function soundsAlike(typed: string, word: string): boolean {
  const allowed = word.length < SHORTEST_FOR_ANY_SLIP ? 1 : word.length < 10 ? 2 : 3;
  const blur = word.length >= SHORTEST_FOR_ANY_SLIP;
  return distance(typed, word) <= allowed && sound(typed, blur) === sound(word, blur);
}

function sound(word: string, blurVowels: boolean): string {
  const consonants = word
    .replace(/ph/g, 'f')
    .replace(/^ps/, 's')
    .replace(/c(?=[eiy])|t?z/g, 's')
    .replace(/c|qu/g, 'k')
    .replace(/(?<=.)h|e$/g, '')
    .replace(/y/g, 'i')
    .replace(/(.)\1/g, '$1');
  // The first vowel stays: it is what tells many real names apart.
  return blurVowels ? consonants.slice(0, 3) + consonants.slice(3).replace(/[aeiou]+/g, 'a') : consonants;
}
