import { availableParallelism } from 'node:os';
import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [sveltekit()],
  build: { rolldownOptions: { checks: { bundlerTimings: false } } },
  test: {
    include: ['src/**/*.test.ts', 'tests/{system,fuzz}/**/*.test.ts'],
    // System tests mostly wait for servers, so even two cores keep three files going.
    maxWorkers: Math.max(3, availableParallelism() - 1),
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
