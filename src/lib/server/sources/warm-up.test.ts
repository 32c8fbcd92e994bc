import { expect, it } from 'vitest';
import { madeUp } from '../search/made-up-record';
import { warmUpParsers } from './warm-up';

it('makes replies that the parsers read to the end', () => {
  expect(warmUpParsers([madeUp(), madeUp()])).toEqual({ papers: 2, trials: 2 });
});
