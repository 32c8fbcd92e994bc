import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { poolRandomEffects } from '$lib/domain/figures/random-effects';

const rscript = (script, input = '') => spawnSync('Rscript', ['-e', script], { input, encoding: 'utf8' });
const hasMetafor = rscript('library(metafor)').status === 0;
if (!hasMetafor) console.warn('Skipped the check of pooling against metafor: Rscript can’t load it (r-cran-metafor).');

const METAFOR = `
suppressMessages(library(metafor))
rows <- read.csv(file("stdin"))
for (trials in split(rows, rows$pool)) {
  ratio <- trials$measure[1] %in% c("HR", "RR", "OR")
  scale <- if (ratio) log else identity
  back <- if (ratio) exp else identity
  se <- (scale(trials$high) - scale(trials$low)) / (2 * qnorm(0.5 + trials$level / 200))
  fit <- rma(yi = scale(trials$value), sei = se, method = "DL")
  writeLines(paste(c(back(c(fit$beta, fit$ci.lb, fit$ci.ub)), fit$tau2, fit$I2), collapse = " "))
}`;

const trial = fc.record({
  centre: fc.integer({ min: -900, max: 900 }).map((n) => n / 1000),
  reach: fc.integer({ min: 30, max: 1500 }).map((n) => n / 1000),
  level: fc.constantFrom(80, 90, 95, 95.02, 97.5, 99, 99.9),
});
const pool = fc
  .tuple(fc.constantFrom('HR', 'RR', 'OR', 'MD', 'SMD'), fc.array(trial, { minLength: 2, maxLength: 12 }))
  .map(([measure, trials]) => {
    const back = measure.endsWith('MD') ? Number : Math.exp;
    return trials.map(({ centre, reach, level }) => ({
      measure,
      value: back(centre),
      low: back(centre - reach),
      high: back(centre + reach),
      level,
    }));
  });

test.skipIf(!hasMetafor)('pooled estimates, intervals, τ² and I² agree with metafor', { timeout: 120_000 }, () => {
  const pools = fc.sample(pool, { seed: 1, numRuns: 200 });
  const rows = pools.flatMap((trials, at) => trials.map((each) => [at, ...Object.values(each)].join()));
  const { status, stdout, stderr } = rscript(METAFOR, ['pool,measure,value,low,high,level', ...rows, ''].join('\n'));
  expect(status, stderr).toBe(0);
  const answers = stdout.trim().split('\n');
  expect(answers).toHaveLength(pools.length);

  const ours = pools.map(poolRandomEffects);
  ours.forEach(({ value, low, high, tauSquared, iSquared }, at) => {
    const theirs = answers[at].split(' ').map((figure) => expect.closeTo(Number(figure), 8));
    expect([value, low, high, tauSquared, iSquared]).toEqual(theirs);
  });
  expect(ours.some(({ iSquared }) => iSquared === 0) && ours.some(({ iSquared }) => iSquared > 75)).toBe(true);
});
