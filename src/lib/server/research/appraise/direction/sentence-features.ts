import { coverage, type Passage, type Question } from './passages';
import { showsDifference } from './statistics';
import type { Token } from './tokens';

/** The number of `edges` that `value` has reached. */
export function band(value: number, edges: readonly number[]): number {
  return edges.filter((edge) => value >= edge).length;
}

export const SHARES = [0.01, 0.2, 0.35, 0.5, 0.65, 0.8, 0.99];

export function armsIn({ mentions }: Passage, from = 0, to = Infinity): number {
  return new Set(mentions.filter((mention) => mention.to >= from && mention.from < to).map(({ arm }) => arm)).size;
}

/** Whether the words at face value report a difference (D), none (N), both or neither. */
export function tenor(tokens: Token[]): string {
  const negated = (at: number): boolean => tokens.slice(Math.max(0, at - 4), at).some(({ kind }) => kind === 'not');
  let [different, same] = [false, false];
  tokens.forEach(({ kind, word }, at) => {
    const claims = kind === 'significant' || kind === 'more' || kind === 'less' || kind === 'rise' || kind === 'fall';
    different ||= showsDifference(word) || (claims && !negated(at));
    same ||=
      kind === 'same' || word === 'p_large' || word === 'ci_null' || ((claims || kind === 'differ') && negated(at));
  });
  return `${different ? 'D' : ''}${same ? 'N' : ''}`;
}

/** For each sentence, the signs that it is the one that reports the outcome. */
export function sentenceFeatures(passages: Passage[], question: Question): string[][] {
  const tenors = passages.map(({ tokens }) => tenor(tokens));
  const reports = passages.map(({ part }, i) => tenors[i] !== '' && !/^(?:title|background|methods)$/.test(part));
  const best = Math.max(0.01, ...passages.map((passage) => passage.coverage));
  const bestReport = Math.max(0.01, ...passages.map((passage, i) => (reports[i] ? passage.coverage : 0)));
  const phrases = bigrams(question.outcome);
  return passages.map((passage, i) => {
    const { tokens, part, masked } = passage;
    const share = band(passage.coverage, SHARES);
    const ofReports = band(passage.coverage / bestReport, SHARES);
    const rivals = passages.filter((other, j) => reports[j] && other.coverage >= passage.coverage - 0.01 && j !== i);
    const own = bigrams(tokens);
    const unique = question.terms.filter((term) =>
      passages.every((other, j) => (j !== i && !reports[j]) || (j === i) === coverage(other.tokens, [term]) > 0),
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
      ...[1, -1].map((arm) => `named${arm}=${passage.mentions.some((each) => each.arm === arm && each.by !== 'role')}`),
      ...tokens.map(({ kind }) => `kind=${kind}`),
      ...masked.map((word) => `w=${word}`),
    ];
    return [...new Set(features)];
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
