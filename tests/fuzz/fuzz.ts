import { runInNewContext } from 'node:vm';
import { inputFor } from './inputs';
import { TARGETS } from './targets';

/** For one input. Processor time, which a busy machine does not stretch as it does the clock. */
const BUDGET_MS = 3000;
/** Only so that a true runaway ends. Whether an input was too slow is judged by the budget. */
const KILL_AFTER_MS = 30_000;

function cpuMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Gives what went wrong, if anything. A script's time-out is the one thing that can stop a regular expression. */
async function attempt({ read, refuses }, text) {
  const before = cpuMs();
  try {
    await runInNewContext('read(text)', { read, text }, { timeout: KILL_AFTER_MS, displayErrors: false });
  } catch (error) {
    if (error.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT' && !refuses?.(error))
      return `${error} ${/^ +at .*/m.exec(error.stack)?.[0].trim()}`;
  }
  const spent = cpuMs() - before;
  return spent > BUDGET_MS ? `took ${Math.round(spent)} ms of processor time` : undefined;
}

/** Tries one target until it has had its cases or its processor time, or has failed. Gives `{ tried, failure }`. */
export async function fuzz(name, { seed, cases = Infinity, ms = Infinity }) {
  const target = TARGETS[name];
  const until = cpuMs() + ms;
  let tried = 0;
  while (tried < cases && cpuMs() < until) {
    const { text, unit } = inputFor(target, seed, tried++);
    const problem = await attempt(target, text);
    if (!problem) continue;
    const input = unit
      ? `${JSON.stringify(unit)} repeated, in ${JSON.stringify(text.slice(0, 60))}…`
      : JSON.stringify(text);
    return { tried, failure: `seed ${seed}, case ${tried}: ${problem}\n  on ${input}` };
  }
  return { tried };
}
