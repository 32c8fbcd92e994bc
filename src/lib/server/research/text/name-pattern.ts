import { LRUCache } from 'lru-cache';

export interface Span {
  start: number;
  end: number;
}

/** Any of a list of names, in any of their spellings. */
export interface NamePattern {
  /** Sticky: it is tried only where one of the openings stands. It takes a letter outside ASCII for a word's end. */
  rough: RegExp;
  /** Knows every letter, which makes it several times slower to compile, so it is tried only where `rough` errs. */
  exact(): RegExp;
  /** The first few letters of every spelling, in lower case. */
  openings: string[];
}

const OPENING_LENGTH = 4;
const STARTS_A_WORD = /(?<![\p{L}\p{N}])/iuy;
const ENDS_A_WORD = /(?![\p{L}\p{N}])/iuy;
/** The group captures only so that V8 does not unroll the loop, which makes a long list five times slower to compile. */
const BETWEEN_WORDS = "([\\s,/()‐-―'’-]){0,2}";
/** What a spelling can go on with: a plain character, or one of the choices that `looseWord` writes. */
const NEXT_PIECE = /^(?:[a-z\d](?!\?)|\[..\]\??|\(\?:(?:alpha|beta)\|.\))/;
const patterns = new LRUCache<string, NamePattern>({ max: 2000 });
const patternsOfLists = new WeakMap<string[], { first: string; pattern: NamePattern }>();
let latest = { text: '', lower: '' };

export function namePattern(first: string, others: string[]): NamePattern {
  const known = patternsOfLists.get(others);
  if (known?.first === first) return known.pattern;
  const names = [first, ...others];
  const key = names.join('\n');
  const pattern = patterns.get(key) ?? compile(names);
  patterns.set(key, pattern);
  patternsOfLists.set(others, { first, pattern });
  return pattern;
}

/**
 * The pattern does not do the searching. V8 stops optimising new patterns once a process holds 16 MB of compiled code,
 * and its search for a question's names is then ten times slower.
 */
export function spansOf(pattern: NamePattern, text: string): Span[] {
  const lower = lowered(text);
  const starts: number[] = [];
  for (const opening of pattern.openings) {
    for (let at = lower.indexOf(opening); at >= 0 && at < lower.length; at = lower.indexOf(opening, at + 1))
      starts.push(at);
  }
  const spans: Span[] = [];
  let taken = 0;
  for (const start of starts.sort((a, b) => a - b)) {
    const end = start < taken ? undefined : endOfName(pattern, text, start);
    if (end) spans.push({ start, end: (taken = end) });
  }
  return spans;
}

/** One text is searched for several lists of names in a row. */
function lowered(text: string): string {
  // This one letter is longer in lower case, which would shift every place after it.
  if (latest.text !== text) latest = { text, lower: text.replaceAll('İ', 'I').toLowerCase() };
  return latest.lower;
}

function endOfName({ rough, exact }: NamePattern, text: string, start: number): number | undefined {
  if (!matchesAt(STARTS_A_WORD, text, start) || !matchesAt(rough, text, start)) return undefined;
  if (matchesAt(ENDS_A_WORD, text, rough.lastIndex)) return rough.lastIndex;
  return matchesAt(exact(), text, start) ? exact().lastIndex : undefined;
}

function matchesAt(sticky: RegExp, text: string, at: number): boolean {
  sticky.lastIndex = at;
  return sticky.test(text);
}

function compile(names: string[]): NamePattern {
  const alternatives = new Set(names.sort((a, b) => b.length - a.length).map(spellings));
  alternatives.delete('');
  const before = (end: string): RegExp => new RegExp(`(?:${[...alternatives].join('|') || '(?!)'})${end}`, 'iuy');
  let exact: RegExp | undefined;
  return {
    rough: before('(?![a-z\\d])'),
    exact: () => (exact ??= before(ENDS_A_WORD.source)),
    openings: [...new Set([...alternatives].flatMap((spelling) => openingsOf(spelling)))],
  };
}

function openingsOf(spelling: string, sofar = ''): string[] {
  const piece = sofar.length < OPENING_LENGTH && NEXT_PIECE.exec(spelling)?.[0];
  if (!piece) return [sofar];
  const choices = piece.match(piece[0] === '[' ? /[^[\]]/g : /[\p{L}\d]+/gu) ?? [];
  // In "[ao]?", the question mark is the choice of neither.
  return choices.flatMap((choice) => openingsOf(spelling.slice(piece.length), sofar + choice.replace('?', '')));
}

function spellings(name: string): string {
  const words =
    name
      .toLowerCase()
      .replace(/['’]s?(?!\p{L})/gu, '')
      .match(/\p{L}+|\p{N}+/gu) ?? [];
  const loose = words.map((word) => (word.length > 3 ? `${looseWord(word)}(?:['’]?s|s['’]|es)?` : word));
  // The initial of a genus has a full stop.
  if (/^[A-Z]\. /.test(name)) loose[0] += '\\.?';
  // "GLP-1RAs" and "UTIs" are plurals.
  return loose.join(BETWEEN_WORDS) + (/[A-Z]{2}$/.test(name) ? 's?' : '');
}

function looseWord(word: string): string {
  if (word === 'alpha' || word === 'beta') return `(?:${word}|${word === 'beta' ? 'β' : 'α'})`;
  return word
    .replace(/(?<![su])s$/, '')
    .replace(/(?<=...)(?:y|ie)$/, '(?:y|ie)')
    .replace(/[ao]?e(?=[a-z]{2}|a$)/g, '[ao]?e')
    .replace(/(?<=[a-z]{3})ou?r(?=$|al$)/, 'ou?r')
    .replace(/(?<=...)i[sz](?=ation|ing|\[ao\]|ed$)/, 'i[sz]')
    .replace(/[à-ÿ]/g, (accented) => `[${accented}${accented.normalize('NFD').charAt(0)}]`);
}
