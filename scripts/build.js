// Builds the web app into build/ and the command line into dist/.
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUILD_STAMP, hashSources, ROOT, run } from './project.js';

const sources = hashSources();
// Under another NODE_ENV, Vite would build the development branches in.
const vite = (...args) =>
  run(process.execPath, ['node_modules/vite/bin/vite.js', 'build', '--logLevel', 'warn', ...args], {
    env: { ...process.env, NODE_ENV: 'production' },
  });

console.error('Building DeepCritical…');
rmSync(BUILD_STAMP, { force: true });
run(process.execPath, ['node_modules/@sveltejs/kit/svelte-kit.js', 'sync']);
vite();
vite('--config', 'vite.cli.config.ts');
chmodSync(join(ROOT, 'dist', 'cli.js'), 0o755);
writeFileSync(BUILD_STAMP, sources);
