// Usage: npm run fuzz -- [--seed N] [--seconds N] [TARGET…]   The seconds are of processor time, for each target.
import { parseArgs } from 'node:util';
import { fuzz } from './fuzz';
import { TARGETS } from './targets';

const { values, positionals } = parseArgs({
  options: { seed: { type: 'string', default: '1' }, seconds: { type: 'string', default: '5' } },
  allowPositionals: true,
});
const [seed, seconds] = [Number(values.seed), Number(values.seconds)];
if (!Number.isInteger(seed) || !(seconds > 0) || positionals.some((name) => !Object.hasOwn(TARGETS, name))) {
  console.error(`Give a whole --seed, --seconds above 0, and any of: ${Object.keys(TARGETS).join(', ')}.`);
  process.exit(2);
}

for (const name of positionals.length ? positionals : Object.keys(TARGETS)) {
  const { tried, failure } = await fuzz(name, { seed, ms: seconds * 1000 });
  console.log(`${name.padEnd(12)} ${failure ? `FAILED with ${failure}` : `${tried} inputs`}`);
  if (failure) process.exitCode = 1;
}
