import { splitWords, type Word } from './words';

export interface PhraseMatch<Value> {
  value: Value;
  start: number;
  end: number;
}

interface Node<Value> {
  next?: Map<string, Node<Value>>;
  value?: Value;
  /** A short acronym counts only in capitals: "AIDS", but not "hearing aids". */
  capitals?: string;
}

const JOINS_WORDS = /^[\s/()‐-―−'’-]{0,3}$/;
const SHORT_ACRONYM = /^[A-Z]{2,4}$/;

/** Phrases in a trie of words, so that a search costs the same however many there are. */
export class PhraseIndex<Value extends object> {
  readonly #root: Node<Value> = {};

  /** The first value given for a phrase stays. */
  add(phrase: string, value: Value): void {
    let node = this.#root;
    for (const { key } of splitWords(phrase)) {
      node.next ??= new Map();
      const child = node.next.get(key) ?? {};
      node.next.set(key, child);
      node = child;
    }
    if (node === this.#root || node.value) return;
    node.value = value;
    if (SHORT_ACRONYM.test(phrase)) node.capitals = phrase;
  }

  get(phrase: string): Value | undefined {
    let node: Node<Value> | undefined = this.#root;
    for (const { key } of splitWords(phrase)) node = node?.next?.get(key);
    return node?.value;
  }

  /** From left to right, the longest phrase at each place. */
  find(text: string, words: Word[] = splitWords(text)): PhraseMatch<Value>[] {
    const matches: PhraseMatch<Value>[] = [];
    let taken = 0;
    words.forEach((word, index) => {
      if (word.start < taken || !this.#root.next?.has(word.key)) return;
      const match = this.#longestAt(text, words, index);
      if (!match) return;
      matches.push(match);
      taken = match.end;
    });
    return matches;
  }

  #longestAt(text: string, words: Word[], from: number): PhraseMatch<Value> | undefined {
    const start = words[from]?.start ?? 0;
    let longest: PhraseMatch<Value> | undefined;
    let node: Node<Value> | undefined = this.#root;
    let reached = start;
    for (let at = from, word = words[at]; word; word = words[++at]) {
      node = node.next?.get(word.key);
      if (!node) break;
      const gap = text.slice(reached, word.start);
      const afterInitial = gap === '. ' && reached === start + 1;
      if (!afterInitial && !JOINS_WORDS.test(gap)) break;
      reached = word.end;
      if (node.value && (!node.capitals || text.startsWith(node.capitals, start))) {
        longest = { value: node.value, start, end: reached };
      }
    }
    return longest;
  }
}
