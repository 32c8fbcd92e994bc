export type Part = 'background' | 'methods' | 'results' | 'conclusions' | 'other' | 'unlabelled';

export interface Sentence {
  /** Exactly as it stands in the text, without its section's label, so that it can serve as a quote. */
  text: string;
  start: number;
  part: Part;
}

const LABEL = /^\s*([A-Z][A-Za-z ,&/()'’-]{2,60}):\s+/;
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
const BOUNDARY = /[.!?]["'”’)\]]?\s+(?=["“([]?(?:[A-Z0-9α-ω]|[a-z]{1,3}[A-Z]))/g;
const ABBREVIATION =
  /(?:^|[\s(])(?:vs?|e\.g|i\.e|et al|approx|ca|cf|figs?|nos?|dr|st|resp|incl|i\.v|i\.p|b\.i\.d|u\.s)$/i;

/** Splits an abstract into sentences, each with the part of the abstract that it stands in. */
export function splitSentences(text: string): Sentence[] {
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
  const isLabel = part ? shouted || name.split(' ').length <= 3 : shouted && name.length > 8 && match[0].includes(':');
  return isLabel ? { part, length: match[0].length } : undefined;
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
