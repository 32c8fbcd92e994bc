import { showsDifference } from './statistics';
import type { Token } from './tokens';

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
