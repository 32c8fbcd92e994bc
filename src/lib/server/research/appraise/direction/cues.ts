import type { Arm } from './arms';
import { pairCues } from './figures';
import type { Passage, Question } from './passages';
import type { Token } from './tokens';

/** A place in a sentence that may state the result: a comparing word, a pair of figures, or an effect's size. */
export interface Cue {
  kind: string;
  at: number;
  /** Where the second figure of a pair stands. */
  second?: number;
  /** The arm that the first figure is given for, where either figure is tied to an arm. */
  arm?: Arm;
  /** Whether it says, at face value, that the outcome is up (1) or down (-1) in the arm that it speaks of. */
  sign: 1 | -1;
  /** The kind of change that a comparative qualifies, as in "a greater reduction". */
  qualifies?: string;
}

const FACE_VALUE: Partial<Record<Token['kind'], 1 | -1>> = {
  more: 1,
  less: -1,
  rise: 1,
  fall: -1,
  better: 1,
  worse: -1,
};
const MAX_CUES = 24;

/** The first cue stands for the sentence as a whole, so that there is always one. */
export function findCues(passage: Passage, question: Question): Cue[] {
  const good = question.higherIsBetter === false ? -1 : 1;
  const anchor = passage.anchor ?? 0;
  const cues = [...wordCues(passage, question, good), ...effectCues(passage), ...pairCues(passage)];
  const nearest = cues.sort((a, b) => Math.abs(a.at - anchor) - Math.abs(b.at - anchor)).slice(0, MAX_CUES);
  return [{ kind: 'whole', at: anchor, sign: good }, ...nearest];
}

/** The change that the outcome's own name holds, as in "reduction in pain". */
export function changeInName({ outcome }: Question): string {
  const named = outcome.find(({ kind }) => kind === 'fall' || kind === 'rise' || kind === 'better' || kind === 'worse');
  return named?.kind ?? (outcome.some(({ word }) => word.startsWith('chang')) ? 'change' : 'none');
}

function wordCues({ tokens, masked }: Passage, question: Question, good: 1 | -1): Cue[] {
  const named = changeInName(question);
  const signOf = (kind: Token['kind']): number => {
    if (kind === named) return 1;
    if (kind === 'better' || kind === 'worse') return (FACE_VALUE[kind] ?? 1) * good;
    return kind === 'rise' && named === 'fall' ? 1 : (FACE_VALUE[kind] ?? good);
  };
  return tokens.flatMap(({ kind, word }, at): Cue[] => {
    if (masked[at] === 'ARM' || !(kind in FACE_VALUE || kind === 'same' || kind === 'differ')) return [];
    if (word === 'least' && tokens[at - 1]?.word === 'at') return [];
    const change = kind === 'more' || kind === 'less' ? qualified(tokens, at) : undefined;
    // Where the outcome is an improvement, the change that the authors compare is that improvement.
    const sign = signOf(kind) * (change && (named !== 'better' || change.kind === 'worse') ? signOf(change.kind) : 1);
    return [{ kind, at, sign: sign > 0 ? 1 : -1, qualifies: change?.kind }];
  });
}

/** The change in "a greater reduction", "fell more" or "the reduction in pain was greater". */
function qualified(tokens: Token[], at: number): Token | undefined {
  const isChange = ({ kind }: Token): boolean =>
    kind === 'rise' || kind === 'fall' || kind === 'better' || kind === 'worse';
  for (const token of tokens.slice(at + 1, at + 4)) {
    if (isChange(token)) return token;
    if (token.kind === 'mark' || token.kind === 'than' || /^(?:and|in|with)$/.test(token.word)) break;
  }
  const before = tokens.slice(0, at).filter((token) => !token.bracketed);
  const predicate = before.slice(-3).some(({ word }) => /^(?:was|were|is|are)$/.test(word));
  const start = before.findLastIndex(
    ({ kind, word }) => kind === 'but' || kind === 'more' || kind === 'less' || word === ';',
  );
  const subject = before.slice(start + 1).slice(predicate ? -16 : -3);
  return subject.findLast(
    (token) =>
      isChange(token) && (predicate ? !token.word.endsWith('ed') : /^(?:more|less)$/.test(tokens[at]?.word ?? '')),
  );
}

function effectCues({ tokens }: Passage): Cue[] {
  return tokens.flatMap(({ kind, word }, at): Cue[] => {
    if (word === 'ci_above' || word === 'ci_below' || word === 'ci_null')
      return [{ kind: word === 'ci_null' ? word : 'interval', at, sign: word === 'ci_below' ? -1 : 1 }];
    const ratio =
      kind === 'ratio' ? tokens.slice(at + 1, at + 6).find(({ value }) => value !== undefined)?.value : undefined;
    return ratio !== undefined && ratio < 20 ? [{ kind, at, sign: ratio < 1 ? -1 : 1 }] : [];
  });
}
