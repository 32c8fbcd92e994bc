import { QUERY_LIMITS, type QueryDetails } from '$lib/domain/library';
import { EVERY } from '../text/document';
import { authorTerm, isInText, knownAuthor, leadingAuthor, type Probe } from './authors';
import { anyKey, type Match } from './match';
import { parseQuery, type Run, type Tree } from './parse';
import { QueryError } from './query-error';
import {
  combine,
  dateTerm,
  idTerm,
  isDoi,
  isStopWord,
  isWildcard,
  labelTerm,
  textTerm,
  typed,
  type Term,
  type TEXT_FIELDS,
} from './terms';
import type { Word } from './tokens';

export interface Reading {
  match: Match;
  details: QueryDetails;
}

/** Reads a query against the library's own authors. An empty query matches everything. */
export async function readQuery(query: string, has: Probe): Promise<Reading> {
  if (!query.trim()) return { match: anyKey([EVERY]), details: { reading: '', notes: [] } };
  const tree = parseQuery(query);
  const reader = new Reader(has);
  const term = tree && (await reader.read(tree, false));
  if (!term) {
    const problem = 'there is no word here to search for. To search for a very common word, put it in quotation marks.';
    throw new QueryError(problem, { start: 0, end: query.length });
  }
  return { match: term.match, details: { reading: term.text, notes: reader.notes() } };
}

const all = (terms: Term[]): Term | undefined => (terms.length ? combine('AND', terms) : undefined);

class Reader {
  private readonly dropped = new Set<string>();
  private readonly remarks = new Set<string>();
  private wildcards = 0;

  constructor(private readonly has: Probe) {}

  notes(): string[] {
    const notes = [...this.remarks];
    if (this.dropped.size) notes.push(`Left out as too common: ${[...this.dropped].join(', ')}.`);
    if (this.dropped.has('or') || this.dropped.has('not'))
      notes.push('To combine terms, write OR and NOT in capitals.');
    return notes;
  }

  /** Gives nothing for a part that is all stop words. */
  async read(tree: Tree, negated: boolean): Promise<Term | undefined> {
    if (tree.type === 'run') return all(await this.run(tree, negated));
    const left = await this.read(tree.left, negated);
    const right = await this.read(tree.right, negated !== (tree.type === 'NOT'));
    if (left && right) return combine(tree.type, [left, right]);
    return tree.type === 'NOT' ? left : (left ?? right);
  }

  private async run({ words: given, tag }: Run, negated: boolean): Promise<Term[]> {
    for (const word of given.filter(isWildcard)) {
      if (++this.wildcards <= QUERY_LIMITS.wildcards) continue;
      throw new QueryError(`a query can use * at most ${QUERY_LIMITS.wildcards} times.`, word);
    }
    const words = given.filter(({ text }) => text !== ':');
    if (!words.length) return [];
    if (!tag) return this.untagged(words, negated);

    const own = tag === 'dp' ? given : words;
    const start = await this.startOfTagged(own, tag);
    const before = own.slice(0, start).filter((word) => words.includes(word));
    return [...(await this.untagged(before, negated)), ...this.tagged(own.slice(start), tag)];
  }

  private tagged(words: Word[], tag: NonNullable<Run['tag']>): Term[] {
    if (tag === 'dp') return [dateTerm(words)];
    if (tag === 'id') return words.map(idTerm);
    if (tag === 'au' && !(words.length === 1 && words.every(isWildcard))) return [authorTerm(words)];
    if (tag === 'au' || tag === 'subject' || tag === 'ta' || tag === 'pt') return [labelTerm(words, tag)];
    return this.plain(words, tag);
  }

  /** A tag covers the words back to the last operator, less those that plainly are not its own. */
  private async startOfTagged(words: Word[], tag: Run['tag']): Promise<number> {
    const last = words.length - 1;
    if (tag === 'dp') return words[last - 1]?.text === ':' ? Math.max(0, last - 2) : last;
    if (tag === 'id' || words[last]?.quoted) return last;
    const first = words.findLastIndex(({ quoted }) => quoted) + 1;
    if (tag !== 'au' && tag !== 'subject' && tag !== 'ta' && tag !== 'pt') return first;
    for (let start = first; start <= last; start++) {
      const own = words.slice(start);
      const isKnown = tag === 'au' ? await knownAuthor(own, this.has) : await this.has(labelTerm(own, tag).match);
      if (isKnown)
        return start === first || (await isInText(typed(words.slice(start - 1, start)), this.has)) ? start : first;
    }
    return first;
  }

  private plain(words: Word[], tag: keyof typeof TEXT_FIELDS = 'tiab'): Term[] {
    return words.flatMap((word) => {
      if (/^-\p{L}/u.test(word.text))
        this.remarks.add('A minus sign is ignored. To leave a word out, write NOT before it.');
      if (!isStopWord(word)) return isDoi(word) ? idTerm(word) : textTerm(word, tag);
      this.dropped.add(word.text.toLowerCase());
      return [];
    });
  }

  private async untagged(words: Word[], negated: boolean): Promise<Term[]> {
    const terms: Term[] = [];
    for (let index = 0; index < words.length;) {
      const author = await leadingAuthor(words.slice(index), this.has);
      const isName = author && (author.length > 1 || !(await this.isTopic(words, index, negated)));
      const own = words.slice(index, index + (isName ? author.length : isLettered(words, index) ? 2 : 1));
      if (isName) terms.push(await this.authorOrWords(author.term, own));
      else terms.push(...this.plain(own.length > 1 ? asPhrase(own) : own));
      index += own.length;
    }
    return terms;
  }

  /** A lone surname is only a word where it is part of a phrase ("long covid"), or would exclude its author. */
  private async isTopic(words: Word[], index: number, negated: boolean): Promise<boolean> {
    const word = words[index];
    if (word && (negated || word.quoted)) return isInText(word.text, this.has);
    for (const pair of [words.slice(Math.max(0, index - 1), index + 1), words.slice(index, index + 2)]) {
      if (pair.length === 2 && !pair.some(isStopWord) && (await isInText(typed(pair), this.has))) return true;
    }
    return false;
  }

  /** The name is added to the words' own results, and so can hide none of them. */
  private async authorOrWords(author: Term, words: Word[]): Promise<Term> {
    const asWords = all(words.filter((word) => !isStopWord(word)).map((word) => textTerm(word)));
    const both = asWords && (await this.has(asWords.match));
    this.remarks.add(`“${typed(words)}” was read ${both ? 'both as an author and as text' : 'as an author'}.`);
    return both ? combine('OR', [author, asWords]) : author;
  }
}

const asPhrase = (words: Word[]): Word[] =>
  words.slice(0, 1).map((word) => ({ ...word, text: typed(words), quoted: true }));

/** In "vitamin A" the A is no stop word. */
function isLettered(words: Word[], index: number): boolean {
  const [word, next] = [words[index], words[index + 1]];
  if (!word || !next) return false;
  const isLetter = next.text === 'A' || (next.text === 'a' && index + 2 === words.length);
  return isLetter && !next.quoted && !word.quoted && !isStopWord(word) && /\p{L}$/u.test(word.text);
}
