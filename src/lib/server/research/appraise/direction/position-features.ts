import type { Cue } from './cues';
import { coverage, type Passage, type Question } from './passages';
import { armsIn, band, steps } from './sentence-features';
import type { Token } from './tokens';

const DISTANCES = [1, 2, 3, 5, 8, 12, 20];
/** Kinds of cue that take the same place in a sentence. */
export const GROUPS: Record<string, string> = {
  more: 'compares',
  less: 'compares',
  rise: 'moves',
  fall: 'moves',
  better: 'moves',
  worse: 'moves',
};

/** The stretch round `at` that no "but" or semicolon breaks. */
export function clauseAt(tokens: Token[], at: number): [number, number] {
  const concedes = /^(?:although|while|whilst|whereas|though|despite)$/.test(tokens[0]?.word ?? '');
  const comma = concedes ? tokens.find(({ word, bracketed }) => word === ',' && !bracketed) : undefined;
  const breaks = (token: Token): boolean =>
    token === comma || (!token.bracketed && (token.kind === 'but' || token.word === ';'));
  const end = tokens.findIndex((token, i) => i > at && breaks(token));
  return [
    Math.max(
      0,
      tokens.findLastIndex((token, i) => i <= at && breaks(token)),
    ),
    end < 0 ? tokens.length : end,
  ];
}

/** Where a cue stands from the outcome's name, and what lies between them. */
export function positionFeatures(cue: Cue, cues: Cue[], passage: Passage, question: Question): string[] {
  const { tokens, masked, anchor } = passage;
  if (cue.kind === 'whole') return [`cues=${Math.min(3, cues.length)}`];
  const group = GROUPS[cue.kind] ?? cue.kind;
  const pair = cue.second === undefined ? [] : pairFeatures(cue.at, cue.second, passage);
  if (anchor === undefined) return [...pair, `unanchored=${Math.min(3, cues.indexOf(cue))}`];
  const side = cue.at < anchor ? 'before' : 'after';
  const [start, end] = [Math.min(cue.at, anchor) + 1, Math.max(cue.at, anchor)];
  const between = tokens.slice(start, end);
  const open = between.filter((token) => !token.bracketed);
  const passed = cues.filter((other) => other.kind !== 'whole' && other.at >= start && other.at < end);
  const [from, to] = clauseAt(tokens, cue.at);
  const share = (a: number, b: number): number =>
    band(
      coverage(tokens.slice(Math.max(from, a), Math.min(to, b)), question.terms) / passage.coverage,
      [0.01, 0.5, 0.99],
    );
  return [
    ...pair,
    `side=${side},${group}`,
    ...steps(side, band(open.length + 1, DISTANCES)),
    `nearest=${Math.min(4, cues.indexOf(cue))}`,
    `sameClause=${anchor >= from && anchor < to}`,
    `clauseShare=${share(from, to)}`,
    `rightShare=${share(cue.at, cue.at + 7)},${group}`,
    `leftShare=${share(cue.at - 7, cue.at)},${group}`,
    `passes=${side},${Math.min(3, passed.length)}`,
    ...passed.map((other) => `passed=${side},${GROUPS[other.kind] ?? other.kind},${group}`),
    ...between.map(({ kind }) => `crossed=${side},${kind}`),
    ...between.flatMap((token, i) =>
      token.bracketed || token.stems.length > 0 ? [] : `over=${side},${masked[start + i]}`,
    ),
    `opens=${side},${open[0]?.word}`,
    `closes=${side},${open.at(-1)?.word}`,
    `cueSide=${side},${masked[cue.at - 1]}`,
    `voice=${side},${tokens.slice(Math.max(0, cue.at - 3), cue.at).some(({ word }) => /^(?:was|were|is|are)$/.test(word))}`,
  ];
}

function pairFeatures(first: number, second: number, passage: Passage): string[] {
  return [
    `gap=${band(second - first, DISTANCES)}`,
    `sameUnit=${passage.masked[first + 1] === passage.masked[second + 1]}`,
    `pairArms=${armsIn(passage, first, second)}`,
    `secondAfter=${passage.masked[second - 1]}`,
    ...passage.tokens.slice(first + 1, second).map(({ kind }) => `inPair=${kind}`),
  ];
}
