import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatDecimal } from './decimal';
import { grim } from './grim';
import { neighbourhoodOf } from './neighbourhood';
import { readClaim, typedIn } from './read-claim';

const read = (query) => readClaim(typedIn(new URLSearchParams(query)));

test.each([
  ['mean=3.47&n=28', 'impossible'],
  ['mean=3,46&n=28', 'possible'],
  ['mean=−3.47&n=28', 'impossible'],
  ['mean=-3.46&n=28', 'possible'],
  ['mean=3.3&n=7', 'possible'],
  ['mean=3.30&n=7', 'impossible'],
  ['mean=1.02&n=40', 'possible'],
  ['mean=1.03&n=40', 'possible'],
  ['mean=-.03&n=40', 'possible'],
  ['mean=4.11&n=15', 'impossible'],
  ['mean=4.11&n=15&items=3', 'possible'],
  ['mean=41.3&n=40&percentage=on', 'impossible'],
  ['mean=42.5 %25&n=40', 'possible'],
  ['mean=3.47&n=1,200', 'untestable'],
  ['mean=3.47&n=80', 'untestable'],
  ['mean=3&n=5', 'untestable'],
  ['mean=0.333333333333333333333333&n=3', 'possible'],
  ['mean=0.333333333333333333333334&n=3', 'impossible'],
])('%s is %s', (query, outcome) => {
  expect(grim(read(query).claim).outcome).toBe(outcome);
});

test('the nearest possible values lie on each side', () => {
  const { below, above } = grim(read('mean=-3.47&n=28').claim);
  expect([below, above].map(({ total, value }) => [total, formatDecimal(value)])).toEqual([
    [-98n, '−3.50'],
    [-97n, '−3.46'],
  ]);
});

test('it agrees with listing every total', () => {
  const agrees = (units, people) => {
    const possible = new Set();
    for (let total = -4 * people; total <= 4 * people; total++) {
      const exact = (100 * total) / people;
      possible.add(Math.floor(exact + 0.5) + 0).add(Math.ceil(exact - 0.5) + 0);
    }
    const value = { units: BigInt(units), decimals: 2 };
    const finding = grim({ value, people: BigInt(people), items: 1n, percentage: false });
    expect(finding.outcome).toBe(
      possible.size === 801 ? 'untestable' : possible.has(units) ? 'possible' : 'impossible',
    );
    if (finding.outcome !== 'impossible') return;
    expect(Number(finding.below.value.units)).toBe(Math.max(...[...possible].filter((each) => each < units)));
    expect(Number(finding.above.value.units)).toBe(Math.min(...[...possible].filter((each) => each > units)));
  };
  const cases = [fc.integer({ min: -300, max: 300 }), fc.integer({ min: 1, max: 120 })];
  fc.assert(fc.property(...cases, agrees), { seed: 1, numRuns: 1000 });
});

test.each([
  ['mean=&n=28', 'mean', /Enter the mean/],
  ['mean=1e3&n=28', 'mean', /one plain number/],
  ['mean=1,234.5&n=28', 'mean', /thousands separator/],
  [`mean=${'1'.repeat(61)}&n=28`, 'mean', /at most 60/],
  ['mean=101%25&n=28', 'mean', /between 0 and 100/],
  ['mean=3.4&n=0', 'n', /1 or more/],
  ['mean=3.4&n=2,5', 'n', /whole number/],
  ['mean=3.4', 'n', /missing/],
  ['mean=3.4&n=28&items=-1', 'items', /whole number/],
])('%s is refused', (query, field, message) => {
  expect(read(query)).toEqual({ problems: { [field]: expect.stringMatching(message) } });
});

test('the plot keeps to real sample sizes and percentages', () => {
  const { sizes, rows } = neighbourhoodOf(read('mean=99%25&n=3').claim);
  expect(sizes[0]).toBe(1n);
  expect(rows.slice(0, 2).map(({ value, possible }) => [value.units, possible[2]])).toEqual([
    [100n, true],
    [99n, false],
  ]);
});
