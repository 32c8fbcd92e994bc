import spellings from './spellings.json';

const SPELLINGS: Record<string, string> = spellings;
const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*(?:['’][sS](?![\p{L}\p{N}]))?/gu;
const PLAIN = /^[a-z0-9]*$/;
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
  const isPlural = word.length > 4 && word.endsWith('s') && !'siu'.includes(word[word.length - 2]);
  return isPlural ? word.slice(0, -1) : word;
}

const spell = (word: string): string => {
  const mark = word[word.length - 2];
  return fold(mark === "'" || mark === '’' ? word.slice(0, -2) : word).slice(0, LONGEST_WORD);
};

/** The words of a text, folded but with their endings. */
export const spelledWords = (text: string): string[] => (text.match(WORD) ?? []).map(spell).filter(Boolean);

/** The words of a text as the index holds them. Queries and highlights use the same, so no database has a say. */
export const wordsOf = (text: string): string[] => spelledWords(text).map(singular);

export function placedWords(text: string): { word: string; start: number; end: number }[] {
  return Array.from(text.matchAll(WORD), ({ 0: found, index }) => ({
    word: singular(spell(found)),
    start: index,
    end: index + found.length,
  })).filter(({ word }) => word);
}
