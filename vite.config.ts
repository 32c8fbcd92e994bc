import { availableParallelism } from 'node:os';
import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

const SLOW_FIRST = [/system\/(?:research|cluster|model-real-records|harvest)/, /tests\/system/, /./];

/** Left to go by size, Vitest starts the slowest files last, and ends with one of them running alone. */
class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification) => SLOW_FIRST.findIndex((pattern) => pattern.test(moduleId));
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig({
  plugins: [sveltekit()],
  build: { rolldownOptions: { checks: { bundlerTimings: false } } },
  test: {
    include: ['src/**/*.test.ts', 'tests/{system,fuzz}/**/*.test.ts'],
    // System tests mostly wait for servers, so even two cores keep three files going.
    maxWorkers: Math.max(3, availableParallelism() - 1),
    // No module holds state that a test changes, so a worker loads and warms the code once for all of its files.
    isolate: false,
    sequence: { sequencer: SlowFirst },
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
