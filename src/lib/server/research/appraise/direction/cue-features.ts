import { changeInName, type Cue, findCues } from './cues';
import type { Passage, Question } from './passages';
import { clauseAt, GROUPS, positionFeatures } from './position-features';
import { armsIn, band, SHARES, steps } from './sentence-features';
import { subjectFeatures } from './subject-features';
import { tenor } from './tenor';
import type { Token } from './tokens';

/** The inputs of the four questions that the model asks of a cue. */
export interface CueFeatures<Features = string[]> {
  sign: 1 | -1;
  /** Is this the cue that speaks of the outcome? */
  focus: Features;
  /** Worked out on demand, since most cues turn out to speak of something else. */
  reading: () => ReadingFeatures<Features>;
}

export interface ReadingFeatures<Features> {
  /** Do the arms differ? */
  differs: Features;
  /** Does its sign hold at face value? */
  literal: Features;
  /** Does it speak of the intervention, or of the comparator? */
  subject: [Features, Features];
}

/** `others` are the study's sentences, which may say what this one leaves out. */
export function cueFeatures(passage: Passage, question: Question, others: Passage[]): CueFeatures[] {
  const cues = findCues(passage, question);
  const context = contextFeatures(passage, others);
  return cues.map((cue) => {
    const own = ownFeatures(cue, passage, question);
    return {
      sign: cue.sign,
      focus: [...new Set([...own, ...positionFeatures(cue, cues, passage, question)])],
      reading: () => ({
        differs: [...new Set([...own, ...context, ...significanceFeatures(cue, passage)])],
        literal: literalFeatures(cue, cues, passage, question),
        subject: [subjectFeatures(1, cue, cues, passage, question), subjectFeatures(-1, cue, cues, passage, question)],
      }),
    };
  });
}

function statisticAfter(tokens: Token[], at: number, end: number): string {
  const found = tokens.slice(at, end).filter(({ kind, word }) => kind === 'statistic' && word !== 'ci_plain');
  return found[0]?.word ?? 'none';
}

function ownFeatures(cue: Cue, passage: Passage, question: Question): string[] {
  const { tokens, masked } = passage;
  const [from, to] = clauseAt(tokens, cue.at);
  const near = (start: number, end: number): Token[] => tokens.slice(Math.max(from, start), Math.min(to, end));
  const negated = near(cue.at - 5, cue.at).some(({ kind }) => kind === 'not');
  const group = cue.kind in GROUPS ? GROUPS[cue.kind] : cue.kind;
  return [
    'bias',
    `cue=${cue.kind}`,
    `word=${cue.kind === 'whole' ? '' : masked[cue.at]}`,
    `negated=${negated},${group}`,
    `attributed=${cue.arm !== undefined}`,
    `inName=${question.outcome.some(({ word }) => word === tokens[cue.at]?.word)},${cue.kind === 'whole'}`,
    `qualifies=${Boolean(cue.qualifies)}`,
    `bracketed=${tokens[cue.at]?.bracketed},${group}`,
    `before=${masked[cue.at - 1]}`,
    `after=${masked[cue.at + 1]}`,
    `clauseArms=${armsIn(passage, from, to)}`,
    `statistic=${statisticAfter(tokens, cue.at, to)}`,
    ...near(cue.at - 4, cue.at).map(({ kind }) => `left=${kind},${group}`),
    ...near(cue.at + 1, cue.at + 5).map(({ kind }) => `right=${kind},${group}`),
    ...near(from, to).map(({ kind }) => `clause=${kind}`),
  ];
}

function significanceFeatures(cue: Cue, { tokens, masked, anchor }: Passage): string[] {
  const [from, to] = clauseAt(tokens, cue.at);
  const words = masked.slice(from, to).filter((word, i, all) => word !== all[i - 1] && word !== '#' && word !== '%');
  const last = Math.max(anchor ?? 0, cue.at);
  const [first = 0, second = first] = [tokens[cue.at]?.value, tokens[cue.second ?? cue.at]?.value];
  const ratio = Math.abs(first - second) / Math.max(Math.abs(first), Math.abs(second));
  return [
    `outcomeStatistic=${statisticAfter(tokens, anchor ?? 0, tokens.length)}`,
    `lastStatistic=${statisticAfter(tokens, last, to)}`,
    `closeStatistic=${statisticAfter(tokens, last, last + 12)}`,
    `clauseTenor=${tenor(tokens.slice(from, to))}`,
    `laterTenor=${tenor(tokens.slice(to))}`,
    `apart=${cue.kind === 'pair' ? band(ratio, [0.05, 0.15, 0.3, 0.5]) : ''}`,
    ...tokens.slice(to).flatMap(({ kind }, i) => [`later=${kind}`, ...(i < 6 ? [`next=${masked[to + i]}`] : [])]),
    ...words.map((word) => `w=${word}`),
    ...words.slice(1).map((word, i) => `b=${words[i]} ${word}`),
  ];
}

function contextFeatures(passage: Passage, others: Passage[]): string[] {
  const next = others[others.findIndex(({ text }) => text === passage.text) + 1];
  const reports = others.filter(
    ({ text, part }) => text !== passage.text && !/^(?:title|background|methods)$/.test(part),
  );
  const rivals = reports.filter((other) => other.coverage > 0 && other.coverage >= passage.coverage * 0.8);
  const tenors = reports.map((other) => other.tenor);
  const count = (letter: string): number => Math.min(3, tenors.filter((each) => each.includes(letter)).length);
  return [
    `part=${passage.part}`,
    `arms=${armsIn(passage)}`,
    `tenor=${passage.tenor}`,
    ...steps('cover', band(passage.keyCoverage, SHARES)),
    ...steps('differences', count('D')),
    ...steps('nulls', count('N')),
    `nextTenor=${next ? `${next.tenor},${next.coverage > 0}` : ''}`,
    `finalTenor=${tenors.at(-1)}`,
    ...rivals.map((other) => `rival=${other.tenor},${other.part === 'conclusions'}`),
  ];
}

function literalFeatures(cue: Cue, cues: Cue[], { tokens, masked }: Passage, question: Question): string[] {
  const named = changeInName(question);
  const judged =
    /^(?:better|worse|whole|same|differ)$/.test(cue.kind) || /^(?:better|worse)$/.test(cue.qualifies ?? '');
  const good = question.higherIsBetter;
  const moves = cues.filter((other) => other !== cue && (other.kind === 'fall' || other.kind === 'rise'));
  const pair = cues.find((other) => other !== cue && (other.kind === 'pair' || other.kind === 'interval'));
  const word = cue.kind === 'whole' ? '' : tokens[cue.at]?.word;
  const features = [
    'bias',
    `cue=${cue.kind}`,
    `cue,good=${cue.kind},${good},${question.outcome.some((token) => /^(?:survival|free|time)$/.test(token.word))}`,
    `word=${word}`,
    `word,good=${word},${good}`,
    `named=${named},${cue.kind},${cue.qualifies}`,
    `qualifies=${cue.qualifies},${named === 'none'}`,
    `good=${judged},${good}`,
    `hopeful=${good === undefined ? '' : good === cue.sign > 0}`,
    `negative=${(tokens[cue.at]?.value ?? 0) < 0},${named}`,
    `moves=${cue.kind},${moves[0]?.kind},${named === 'none'}`,
    `figures=${judged},${good === undefined},${pair && pair.sign === cue.sign}`,
    `after=${word} ${masked[cue.at + 1]}`,
    ...(judged
      ? question.outcome.flatMap(({ stems }) => stems.map((stem) => `outcome=${stem},${good === false}`))
      : []),
  ];
  return [...new Set(features)];
}
