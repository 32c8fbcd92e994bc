import spellings from './spellings.json';

const SPELLINGS: Record<string, string> = spellings;
const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*(?:['’][sS](?![\p{L}\p{N}]))?/gu;
const PLAIN = /^[a-z0-9]*$/;
const NEEDS_FOLDING = /[^\t-~±·–—≤≥]/;
const SIMPLE_WORD = /[a-z0-9]+(?:'s(?![a-z0-9]))?/g;
const LONGEST_WORD = 60;

/** Lower case without accents or punctuation, and Greek letters by name: "Müller" is "muller", "Aβ" is "abeta". */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  if (PLAIN.test(lower)) return lower;
  return lower
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/[^a-z0-9]/gu, (letter) => SPELLINGS[letter] ?? letter);
}

/** Some servers strip apostrophes, so "Crohn's", "Crohns" and "Crohn" must meet. Short words such as AIDS are kept. */
export function singular(word: string): string {
  const isPlural = word.length > 4 && word.endsWith('s') && !'siu'.includes(word.charAt(word.length - 2));
  return isPlural ? word.slice(0, -1) : word;
}

function shorten(word: string): string {
  const mark = word.charAt(word.length - 2);
  if (mark === "'" || mark === '’') return word.slice(0, Math.min(word.length - 2, LONGEST_WORD));
  return word.length > LONGEST_WORD ? word.slice(0, LONGEST_WORD) : word;
}

const spell = (word: string): string => fold(shorten(word));

/** The words of a text, folded but with their endings. */
export const spelledWords = (text: string): string[] => (text.match(WORD) ?? []).map(spell).filter(Boolean);

/** The words of a text as the index holds them. Queries and highlights use the same, so no database has a say. */
export function wordsOf(text: string): string[] {
  // Most abstracts need no folding but their case, and indexing spends much of its time here.
  const simple = !NEEDS_FOLDING.test(text);
  return (simple ? (text.toLowerCase().match(SIMPLE_WORD) ?? []).map(shorten) : spelledWords(text)).map(singular);
}

export function placedWords(text: string): { word: string; start: number; end: number }[] {
  return Array.from(text.matchAll(WORD), ({ 0: found, index }) => ({
    word: singular(spell(found)),
    start: index,
    end: index + found.length,
  })).filter(({ word }) => word);
}
