import type { Passage, Question } from './passages';
import type { Token } from './tokens';

/** The number of `edges` that `value` has reached. */
export function band(value: number, edges: readonly number[]): number {
  let reached = 0;
  for (const edge of edges) if (value >= edge) reached++;
  return reached;
}

export const SHARES = [0.01, 0.2, 0.35, 0.5, 0.65, 0.8, 0.99];

export function armsIn({ mentions }: Passage, from = 0, to = Infinity): number {
  return new Set(mentions.filter((mention) => mention.to >= from && mention.from < to).map(({ arm }) => arm)).size;
}

/** For each sentence, the signs that it is the one that reports the outcome. */
export function sentenceFeatures(passages: Passage[], question: Question): string[][] {
  const tenors = passages.map(({ tenor }) => tenor);
  const reports = passages.map(({ part }, i) => tenors[i] !== '' && !/^(?:title|background|methods)$/.test(part));
  const best = Math.max(0.01, ...passages.map((passage) => passage.coverage));
  const bestReport = Math.max(0.01, ...passages.map((passage, i) => (reports[i] ? passage.coverage : 0)));
  const bestKey = Math.max(0.01, ...passages.map((passage, i) => (reports[i] ? passage.keyCoverage : 0)));
  const head = question.terms.findLast((term) => term.key);
  const phrases = bigrams(question.outcome);
  return passages.map((passage, i) => {
    const { tokens, part, masked } = passage;
    const share = band(passage.coverage, SHARES);
    const ofReports = band(passage.coverage / bestReport, SHARES);
    const rivals = passages.filter((other, j) => reports[j] && other.coverage >= passage.coverage - 0.01 && j !== i);
    const own = passage.terms.size > 1 ? bigrams(tokens) : new Set();
    const unique = question.terms.filter((term) =>
      passages.every((other, j) => (j !== i && !reports[j]) || (j === i) === other.terms.has(term)),
    );
    const features = [
      'bias',
      ...steps('cover', share),
      ...steps('key', band(passage.keyCoverage, SHARES)),
      ...steps('ofBest', band(passage.coverage / best, SHARES)),
      ...steps('ofReports', ofReports),
      `part=${part}`,
      `place=${part === 'unlabelled'},${Math.floor((i / passages.length) * 6)}`,
      `fromEnd=${Math.min(3, passages.length - 1 - i)}`,
      `tenor=${tenors[i]}`,
      `tenor,cover=${tenors[i]},${band(share, [1, 4])},${band(bestReport, [0.3, 0.6])}`,
      `arms=${armsIn(passage)}`,
      `rivals=${Math.min(3, rivals.length)},${reports[i]}`,
      `earlierRivals=${Math.min(2, rivals.filter((other) => passages.indexOf(other) < i).length)},${ofReports > 5}`,
      `phrase=${phrases.size ? band([...phrases].filter((each) => own.has(each)).length / phrases.size, [0.01, 0.4, 0.99]) : 'short'}`,
      `unique=${unique.some((term) => term.key)},${unique.some((term) => !term.key)}`,
      `previous=${band((passages[i - 1]?.coverage ?? 0) / best, [0.4, 0.9])},${share > 0},${tenors[i - 1] === ''}`,
      `figures=${band(tokens.filter(({ kind }) => kind === 'number').length, [1, 2, 5])}`,
      `length=${band(tokens.length, [12, 25, 50])}`,
      `first=${masked[0]}`,
      `keyOfBest=${band(passage.keyCoverage / bestKey, [0.01, 0.5, 0.99])}`,
      `head=${head && passage.terms.has(head)}`,
      `alone=${passage.anchor !== undefined && [-1, 1].map((step) => isOtherWord(passage, (passage.anchor ?? 0) + step))}`,
      ...[1, -1].map((arm) => `named${arm}=${passage.mentions.some((each) => each.arm === arm && each.by !== 'role')}`),
    ];
    for (const kind of new Set(tokens.map((token) => token.kind))) features.push(`kind=${kind}`);
    for (const word of new Set(masked)) features.push(`w=${word}`);
    return features;
  });
}

/** One feature for each step up to `level`, so that neighbouring levels share what they learn. */
export function steps(name: string, level: number): string[] {
  return Array.from({ length: level }, (_, step) => `${name}>${step}`);
}

function bigrams(tokens: Token[]): Set<string> {
  const stems = tokens.flatMap((token) => token.stems);
  return new Set(stems.slice(1).map((stem, i) => `${stems[i]} ${stem}`));
}

/** A word beside the outcome's that the question lacks may name another outcome: "hospital stay" for "hospital deaths". */
function isOtherWord({ tokens, masked }: Passage, at: number): boolean {
  return tokens[at]?.kind === 'word' && tokens[at].stems.length > 0 && masked[at] !== 'OUTCOME';
}
