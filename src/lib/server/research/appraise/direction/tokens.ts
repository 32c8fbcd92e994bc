import { GROUP_NOUNS, KINDS, stem, STOP, type WordKind } from './lexicon';
import { INTERVAL, P_VALUE, readInterval, readPValue, type Statistic } from './statistics';

export interface Token {
  raw: string;
  /** In lower case; `#` for a number, and the reading for a statistic. */
  word: string;
  kind: WordKind | 'statistic' | 'number' | 'mark' | 'word';
  /** What the token can match. An abbreviation gains the stems of its long form. */
  stems: string[];
  bracketed: boolean;
  value: number | undefined;
}

/** Real sentences stay far below this; it bounds the work on a text with no full stops. */
const MAX_TOKENS = 250;
const FIGURE = String.raw`(?:(?<![\p{L}\d%)])-)?(?:\d{1,3}(?:,\d{3}){1,4}(?!\d)|\d+(?:\.\d+)?|(?<!\w)\.\d+)`;
const TOKEN = new RegExp(String.raw`${P_VALUE}|${INTERVAL}|${FIGURE}|\p{L}[\p{L}\d]*|[()[\],;:%±+/<>=]`, 'giu');
const PARTS = new RegExp(`^(?:${P_VALUE}|${INTERVAL})`, 'iu');
const GROUP_LABEL = /^(?:[A-Z]|I{1,3}|IV|[1-6])$/;
const DIFFERENCE = /^(?:differences?|s?md|wmd|β|beta|coefficient|effect)$/;

const MAX_WORDS = 20_000;
/** Most words recur, so each is analysed once. */
const words = new Map<string, Token>();

export function tokenise(text: string): Token[] {
  const tokens: Token[] = [];
  let depth = 0;
  for (const raw of normalise(text).match(TOKEN) ?? []) {
    if (raw === ')' || raw === ']') depth = Math.max(0, depth - 1);
    const token = toToken(raw, tokens);
    if (raw === '(' || raw === '[' || (token.kind === 'statistic' && /[[(][^\])]*$/.test(raw))) depth++;
    token.bracketed = depth > 0 || raw === ')' || raw === ']';
    if (tokens.push(token) === MAX_TOKENS) break;
  }
  readBareIntervals(tokens);
  labelGroups(tokens);
  return tokens;
}

function normalise(text: string): string {
  return text
    .replace(/[‐-―−]/g, '-')
    .replace(/·/g, '.')
    .replace(/\b(up|down)-(?=regulat)/gi, '$1')
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .replace(/\+ ?\/ ?-/g, '±')
    .replace(/\b(non)[- ](?=significan|inferior)/gi, '$1');
}

function toToken(raw: string, before: Token[]): Token {
  const known = words.get(raw);
  if (known) return { ...known };
  const found = PARTS.exec(raw)?.groups ?? {};
  if (found.p) return create(raw, readPValue(found.relation, found.p), 'statistic');
  if (found.low) return create(raw, interval(Number(found.low), Number(found.high), before), 'statistic');
  if (words.size >= MAX_WORDS) words.clear();
  const token = plainToken(raw);
  words.set(raw, token);
  return { ...token };
}

function plainToken(raw: string): Token {
  const value = /\d/.test(raw) ? Number(raw.replaceAll(',', '')) : NaN;
  if (!Number.isNaN(value)) return create(raw, '#', 'number', [String(Math.abs(value))], value);
  if (raw === 'NS') return create(raw, 'p_large', 'statistic');
  const word = raw.toLowerCase();
  if (!/^\p{L}/u.test(raw)) return create(raw, word, 'mark');
  const kind = raw === 'OR' ? 'ratio' : raw === 'NO' ? 'word' : (KINDS.get(word) ?? 'word');
  if (STOP.has(word) && !(raw.length > 1 && raw === raw.toUpperCase())) return create(raw, word, kind);
  const numbered = /^(\p{L}{2,})(\d+)$/u.exec(word);
  return create(raw, word, kind, numbered?.slice(1) ?? [stem(/^[A-Z]{2,}s$/.test(raw) ? word.slice(0, -1) : word)]);
}

function create(raw: string, word: string, kind: Token['kind'], stems: string[] = [], value?: number): Token {
  return { raw, word, kind, stems, bracketed: false, value };
}

/** Later intervals in a sentence often leave their measure unnamed, so the last one named holds. */
function interval(low: number, high: number, before: Token[]): Statistic {
  const named = before.findLast((token) => token.kind === 'ratio' || DIFFERENCE.test(token.word));
  const point = before.slice(-5).findLast((token) => token.value !== undefined && token.value !== 95)?.value ?? NaN;
  const offGeometric = Math.abs(point - Math.sqrt(low * high));
  const looksLikeRatio = low > 0 && low < 3 && offGeometric + 0.01 < Math.abs(point - (low + high) / 2) * 0.6;
  if (looksLikeRatio || (named?.kind === 'ratio' && low < 10)) return readInterval(low, high, 'ratio');
  return readInterval(low, high, named && before.indexOf(named) > before.length - 12 ? 'difference' : undefined);
}

/** "HR 0.70 (0.55-0.90)" holds an interval that is not called one. */
function readBareIntervals(tokens: Token[]): void {
  for (let at = 1; at < tokens.length - 3; at++) {
    const point = tokens[at]?.value;
    if (point === undefined || !/^[([,;]$/.test(tokens[at + 1]?.word ?? '')) continue;
    const width = /^(?:to|,)$/.test(tokens[at + 3]?.word ?? '') ? 3 : 2;
    const [low = NaN, high = NaN] = [tokens[at + 2]?.value, tokens[at + 1 + width]?.value];
    if (!(low < point && point < high)) continue;
    const reading = interval(low, high, tokens.slice(0, at + 1));
    if (reading !== 'ci_plain') tokens.splice(at + 2, width, { ...create('', reading, 'statistic'), bracketed: true });
  }
}

/** The "A" of "group A" is a name, not an article, and the "2" of "group 2" is not a result. */
function labelGroups(tokens: Token[]): void {
  tokens.forEach((token, at) => {
    if (token.raw.length > 3 || !GROUP_LABEL.test(token.raw)) return;
    const follows = GROUP_NOUNS.has(tokens[at - 1]?.word ?? '') && tokens[at + 1]?.word !== '%';
    const precedes = at > 0 && token.kind !== 'number' && tokens[at + 1]?.word === 'group';
    const listed = tokens[at - 2]?.word === 'label' && /^(?:and|,|vs)$/.test(tokens[at - 1]?.word ?? '');
    if (!follows && !precedes && !(listed && tokens[at - 3]?.word === 'groups')) return;
    const name = { I: '1', II: '2', III: '3', IV: '4' }[token.raw] ?? token.raw;
    const stems = [`group:${name}`, ...(precedes ? token.stems : [])];
    tokens[at] = { ...create(token.raw, 'label', 'word', stems), bracketed: token.bracketed };
  });
}
