import { LRUCache } from 'lru-cache';
import type { Evidence } from '$lib/domain/evidence';
import stopWords from './stop-words.json';

const STOP_WORDS = new Set(stopWords);
const PLURAL = /(?<=.{2}[^s])s$/;
const ENDING = /(?<=.{5})(?:ion|ive|ing|ment|ed|e)$/;
const TITLE_WEIGHT = 3;
const SATURATION = 1.2;
const LENGTH_EFFECT = 0.5;
/** A usual abstract, in terms. Fixed, so that a record scores much the same whatever it is scored with. */
const USUAL_LENGTH = 200;
const CACHE_BYTES = 16 * 2 ** 20;
const ENTRY_BYTES = 200;

/** Words in lower case, without accents, stop words or common endings: "depression" meets "depressive". */
export function termsOf(text: string): string[] {
  return wordsOf(text).map(stemOf);
}

function wordsOf(text: string): string[] {
  const plain = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}|['’]s\b/gu, '');
  return (plain.match(/[\p{L}\p{N}]+/gu) ?? []).filter((word) => !STOP_WORDS.has(word));
}

const stemOf = (word: string): string => word.replace(PLURAL, '').replace(ENDING, '');

interface Wording {
  /** With a space on either side of each. */
  words: string;
  length: number;
}

export type LexicalScorer = (query: string, records: Evidence[]) => number[];

/** BM25 as a share of the best score possible, from 0 to 1. */
export function createLexicalScorer(): LexicalScorer {
  // Each round scores the earlier rounds' records again. Keyed by text, whose hash the engine keeps.
  const cache = new LRUCache<string, Wording>({
    maxSize: CACHE_BYTES,
    sizeCalculation: ({ words }, text) => 2 * (text.length + words.length) + ENTRY_BYTES,
    memoMethod: readWording,
  });

  return (query, records) => {
    const wanted = [...new Set(termsOf(query.replace(/\[[^[\]]*\]/g, ' ')))];
    const frequencies = records.map((record) => {
      const title = cache.memo(record.title);
      const text = cache.memo(record.text);
      const damping = 1 - LENGTH_EFFECT + (LENGTH_EFFECT * Math.max(text.length, USUAL_LENGTH / 2)) / USUAL_LENGTH;
      return wanted.map((term) => TITLE_WEIGHT * countOf(term, title) + countOf(term, text) / damping);
    });
    // The records were found by these very terms, so a term that all of them hold must still count.
    const weights = wanted.map((_, term) => {
      const holders = frequencies.filter((row) => row[term]).length;
      return holders === 0 ? 1 : 1 + Math.log10(records.length / holders);
    });
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    return frequencies.map((row) =>
      row.reduce((sum, count, term) => sum + ((weights[term] ?? 0) / total) * (count / (count + SATURATION)), 0),
    );
  };
}

function readWording(text: string): Wording {
  const words = wordsOf(text);
  return { words: ` ${words.join(' ')} `, length: words.length };
}

/** A stem is the start of its word, so only the words that start with the term need stemming. */
function countOf(term: string, { words }: Wording): number {
  const start = ` ${term}`;
  let count = 0;
  for (let at = words.indexOf(start); at >= 0; at = words.indexOf(start, at + 1)) {
    if (stemOf(words.slice(at + 1, words.indexOf(' ', at + 1))) === term) count++;
  }
  return count;
}
