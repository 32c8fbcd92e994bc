// Usage: count-tests.js REPORTS_FOLDER [FAILED_STEP…]. Sums Vitest's and Playwright's JSON reports for .ci/run.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const [folder, ...failedSteps] = process.argv.slice(2);

const READERS = {
  tests: (report) => ({ passed: report.numPassedTests, failed: report.numFailedTests }),
  browser: ({ stats }) => ({ passed: stats.expected + stats.flaky, failed: stats.unexpected }),
};

let passed = 0;
let failed = 0;
for (const step of new Set([...Object.keys(READERS), ...failedSteps])) {
  const file = join(folder, `${step}.json`);
  const counts = existsSync(file) ? READERS[step](JSON.parse(readFileSync(file, 'utf8'))) : undefined;
  passed += counts?.passed ?? 0;
  // A step that broke with no failing test, or left no report, counts as one failure.
  failed += counts?.failed || (failedSteps.includes(step) || !counts ? 1 : 0);
}

if (failedSteps.length) console.log(`Failed steps: ${failedSteps.join(', ')}`);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
