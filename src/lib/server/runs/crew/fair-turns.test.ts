import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isWorthTelling, nextRound } from './fair-turns';

function join(waiting, caller, length = 1000) {
  waiting.push({ caller, round: nextRound(waiting, caller, length) });
  return waiting.sort((one, other) => one.round - other.round);
}
const queueOf = (callers, length) => [...callers].reduce((waiting, caller) => join(waiting, caller, length), []);

describe('taking turns', () => {
  it('deals later callers in among a burst', () => {
    expect(queueOf('aaaaabbc').map(({ caller }) => caller)).toEqual([...'aabcabaa']);
  });

  it('never puts more than two runs of any caller before a newcomer', () => {
    const property = fc.property(fc.array(fc.constantFrom('a', 'b', 'c', 'serve'), { size: 'medium' }), (steps) => {
      const waiting = [];
      for (const step of steps) {
        if (step === 'serve') waiting.shift();
        else join(waiting, step);
      }
      const callers = join(waiting, 'new').map(({ caller }) => caller);
      const before = callers.slice(0, callers.indexOf('new'));
      for (const caller of 'abc') expect(before.filter((each) => each === caller).length).toBeLessThanOrEqual(2);
    });
    fc.assert(property, { seed: 1 });
  });

  it('serves a whole burst although newcomers come faster than they are served', () => {
    const waiting = queueOf('aaaa');
    for (let step = 0; step < 100; step++) join(join(waiting, `x${step}`), `y${step}`).shift();
    expect(waiting.filter(({ caller }) => caller === 'a')).toEqual([]);
  });

  it('keeps half of the queue from any one caller, and refuses all when it is full', () => {
    expect(() => queueOf('aaa', 4)).toThrow(/your address/);
    expect(() => queueOf('aabbc', 4)).toThrow(/queue is full/);
  });

  it('tells every place near the front, and few far back', () => {
    const told = [];
    for (let place = 1000; place > 0; place--) if (isWorthTelling(place, told.at(-1))) told.push(place);
    expect(told.length).toBeLessThan(30);
    expect(told.slice(-4)).toEqual([4, 3, 2, 1]);
  });
});
