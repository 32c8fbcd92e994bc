import { type Arm, otherArm } from './arms';
import type { Cue } from './cues';
import type { Passage } from './passages';
import type { Token } from './tokens';

const PAIR_REACH = 22;
const OWNER_REACH = 8;
const OWNER_LEAD = /^(?:in|for|with|of|among|after|on|receiving|given)$/;

/** Pairs each figure with the next of its sort that it is compared with, and with the other arm's. */
export function pairCues(passage: Passage): Cue[] {
  const { tokens, masked } = passage;
  const figures = tokens.flatMap((_, at) => (isFigure(tokens, masked, at) ? [at] : []));
  const sort = (at: number): string => `${/^[%±]$/.exec(tokens[at + 1]?.word ?? '')},${tokens[at]?.bracketed}`;
  const owners = new Map(
    figures.map((at) => [
      at,
      ownerOf(
        at,
        passage,
        figures.find((next) => next > at && sort(next) === sort(at)),
      ),
    ]),
  );
  const compares = (word: string, at: number): boolean => /^(?:ARM|and|v)$/.test(word) || tokens[at]?.kind === 'than';
  return figures.flatMap((at): Cue[] => {
    const later = figures.filter((other) => other > at && sort(other) === sort(at));
    const arm = owners.get(at);
    const rival = arm && later.find((other) => owners.get(other));
    const tied = rival && owners.get(rival) !== arm ? rival : undefined;
    const second =
      tied ??
      later.find(
        (other) => other <= at + PAIR_REACH && masked.slice(at, other).some((word, i) => compares(word, at + i)),
      );
    const difference = (tokens[at]?.value ?? 0) - (tokens[second ?? at]?.value ?? 0);
    const theirs = owners.get(second ?? at);
    if (difference === 0 || (arm && arm === theirs)) return [];
    return [{ kind: 'pair', at, second, sign: difference > 0 ? 1 : -1, arm: arm ?? (theirs && otherArm(theirs)) }];
  });
}

/** Reads "12% in the placebo group" and "placebo (12%)". `next` is where the next such figure stands. */
function ownerOf(at: number, { tokens, mentions }: Passage, next = Infinity): Arm | undefined {
  const following = mentions.find(({ from }) => from > at);
  if (following && following.from < next) {
    const lead = tokens
      .slice(at + 1, following.from)
      .filter((token) => !token.bracketed || tokens[following.from]?.bracketed);
    const unbroken = !lead.some(({ kind, word }) => kind === 'than' || kind === 'but' || /^(?:and|,|;)$/.test(word));
    if (unbroken && lead.length <= OWNER_REACH && (lead.length <= 1 || lead.some(({ word }) => OWNER_LEAD.test(word))))
      return following.arm;
  }
  const previous = mentions.findLast(({ to }) => to < at);
  const gap = tokens.slice((previous?.to ?? 0) + 1, at);
  return gap.every(({ word }) => /^(?:group|arm|patients|was|had|mean|median|[(,:=])$/.test(word))
    ? previous?.arm
    : undefined;
}

/** Leaves out spreads, denominators, group sizes and time points. */
function isFigure(tokens: Token[], masked: string[], at: number): boolean {
  if (masked[at] !== '#') return false;
  const [before, after] = [tokens[at - 1], tokens[at + 1]];
  if (/^(?:±|\/|sd|se|sem|iqr|range|day|week|month|<|>)$/.test(before?.word ?? '') || before?.kind === 'number')
    return false;
  if (tokens[at - 2]?.word === 'n' || (before?.word === 'of' && tokens[at - 2]?.kind === 'number')) return false;
  if (before?.word === '(' && tokens[at - 2]?.kind === 'number' && after?.word !== '%') return false;
  return !(after?.kind === 'unit' && /^(?:at|after|over|within|the|first|for)$/.test(before?.word ?? ''));
}
