import { LRUCache } from 'lru-cache';

export type Part = 'background' | 'methods' | 'results' | 'conclusions' | 'other' | 'unlabelled';

export interface Sentence {
  /** Exactly as it stands in the text, without its section's label, so that it can serve as a quote. */
  text: string;
  start: number;
  part: Part;
}

const LABEL = /^\s*([A-Z][A-Za-z ,&/()'’-]{2,60}):(?:\s+|$)/;
const INLINE_LABEL = /^([A-Z][A-Z ,&/-]{3,40})\s+(?=[A-Z][a-z])/;
const PARTS: [Part, RegExp][] = [
  ['other', /\b(registration|registry|funding|copyright|keywords?|limitations?|disclosures?|support)\b/i],
  ['conclusions', /\b(conclusions?|interpretation|discussion|implications?|significance|summary|meaning)\b/i],
  ['results', /\b(results?|findings|synthesis)\b/i],
  ['background', /\b(background|introduction|objectives?|aims?|purpose|importance|context|rationale|question)\b/i],
  [
    'methods',
    /\b(methods?|methodology|design|settings?|participants|patients|subjects|interventions?|measure\w*|outcomes?|data|criteria|selection|exposures?|materials)\b/i,
  ],
];
/** In a label that is not in capitals, these may stand beside the words above; any other shows a title. */
const LABEL_WORD =
  /^(?:and|or|of|the|&|main|primary|secondary|key|principal|study|trial|clinical|research|recent|authors?['’]?s?['’]?|reviewers?['’]?s?['’]?|search|sources?|extraction|collection|analysis|analyses|relevance|statement|review|strategy|eligibility|experimental|approach|case|number|major|plain|language)$/i;
// Some records join their parts with ".; ", or lose the space after a full stop.
const BOUNDARY =
  /[.!?]["'”’)\];]?\s+(?=["“([]?(?:[A-Z0-9α-ω]|[a-z]{1,3}[A-Z]))|(?<=[a-z]{2}|\))\.(?=(?:The|This|These|We|Our|In|To) |[A-Z][A-Za-z]{5,12}: )/g;
const ABBREVIATION =
  /(?:^|[\s(])(?:vs?|e\.g|i\.e|et al|approx|ca|cf|figs?|nos?|dr|st|resp|incl|i\.v|i\.p|s\.c|p\.o|b\.i\.d|u\.s)$/i;

/** Several readers split the same abstract, one after another. */
const recent = new LRUCache<string, readonly Sentence[]>({
  maxSize: 2 ** 20,
  sizeCalculation: (_, text) => text.length + 100,
  memoMethod: (text) => split(text),
});

/** Splits an abstract into sentences, each with the part of the abstract that it stands in. */
export function splitSentences(text: string): readonly Readonly<Sentence>[] {
  return recent.memo(text);
}

function split(text: string): Sentence[] {
  const sentences: Sentence[] = [];
  let part: Part = 'unlabelled';
  for (const line of text.matchAll(/[^\n]+/g)) {
    for (const [from, to] of sentenceBounds(line[0])) {
      const raw = line[0].slice(from, to);
      const label = readLabel(raw);
      part = label?.part ?? part;
      const body = raw.slice(label?.length ?? 0);
      const trimmed = body.trim();
      if (trimmed) sentences.push({ text: trimmed, start: line.index + to - body.trimStart().length, part });
    }
  }
  return sentences;
}

function readLabel(sentence: string): { part: Part | undefined; length: number } | undefined {
  const match = LABEL.exec(sentence) ?? INLINE_LABEL.exec(sentence);
  const name = match?.[1];
  if (!match || !name) return undefined;
  const shouted = name === name.toUpperCase();
  const part = PARTS.find(([, pattern]) => pattern.test(name))?.[0];
  const isLabel = part
    ? shouted || name.split(/[ ,/()]+/).every(isLabelWord)
    : shouted && name.length > 8 && match[0].includes(':');
  return isLabel ? { part, length: match[0].length } : undefined;
}

function isLabelWord(word: string): boolean {
  return !word || LABEL_WORD.test(word) || PARTS.some(([, pattern]) => pattern.test(word));
}

function* sentenceBounds(line: string): Generator<[number, number]> {
  let from = 0;
  for (const match of line.matchAll(BOUNDARY)) {
    if (ABBREVIATION.test(line.slice(Math.max(from, match.index - 8), match.index))) continue;
    if (insideBrackets(line, from, match.index + match[0].length)) continue;
    yield [from, match.index + match[0].length];
    from = match.index + match[0].length;
  }
  yield [from, line.length];
}

/** Only a bracket that closes soon counts, so that one left open by a typo does not swallow the paragraph. */
function insideBrackets(line: string, from: number, at: number): boolean {
  const before = line.slice(Math.max(from, at - 200), at);
  return before.lastIndexOf('(') > before.lastIndexOf(')') && /^[^(]*\)/.test(line.slice(at, at + 120));
}
