import type { LibraryAuthor, Marked } from '$lib/domain/library';
import { wantedPhrases, type Match, type Phrase } from '../query/match';
import type { Field } from '../text/document';
import { authorKeys } from '../text/names';
import { placedWords } from '../text/words';

const EXCERPT = 260;
const LEAD_IN = 70;

const phrasesIn = (match: Match, field: Field): Phrase[] =>
  wantedPhrases(match).filter(({ fields }) => fields.includes(field));

const fits = ({ words, prefix }: Phrase, index: number, word: string | undefined): boolean =>
  prefix && index === words.length - 1 ? Boolean(word?.startsWith(words[index] ?? '')) : word === words[index];

export function highlight(text: string, field: Field, match: Match): Marked {
  const phrases = phrasesIn(match, field);
  const words = phrases.length ? placedWords(text) : [];
  const pieces: Marked = [];
  let done = 0;
  words.forEach(({ start }, at) => {
    const found = phrases.filter((phrase) => phrase.words.every((_, n) => fits(phrase, n, words[at + n]?.word)));
    const end = Math.max(done, ...found.map((phrase) => words[at + phrase.words.length - 1]?.end ?? 0));
    if (end === done) return;
    const from = Math.max(start, done);
    pieces.push({ text: text.slice(done, from), mark: false }, { text: text.slice(from, end), mark: true });
    done = end;
  });
  return [...pieces, { text: text.slice(done), mark: false }].filter((piece) => piece.text);
}

/** A few lines round the first match, cut between words. */
export function excerpt(pieces: Marked): Marked {
  const text = pieces.map((piece) => piece.text).join('');
  const first = pieces.length > 1 && pieces[0]?.mark === false ? pieces[0].text.length : 0;
  const start = first < EXCERPT - LEAD_IN ? 0 : text.lastIndexOf(' ', first - LEAD_IN) + 1;
  const space = text.indexOf(' ', start + EXCERPT);
  const end = space < 0 ? text.length : space;
  let at = 0;
  const kept = pieces.map(({ text: own, mark }) => {
    const part = own.slice(Math.max(0, start - at), Math.max(0, end - at));
    at += own.length;
    return { text: part, mark };
  });
  const dots = (wanted: boolean, text: string) => (wanted ? [{ text, mark: false }] : []);
  return [...dots(start > 0, '… '), ...kept.filter((piece) => piece.text), ...dots(end < text.length, ' …')];
}

export function isWantedAuthor(author: LibraryAuthor, match: Match): boolean {
  const phrases = phrasesIn(match, 'keys');
  return phrases.length > 0 && authorKeys(author).some((key) => phrases.some((phrase) => fits(phrase, 0, key)));
}
