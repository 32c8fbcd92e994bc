import { resolve } from 'node:path';
import { Linter } from 'eslint';
import { expect, it } from 'vitest';
import rule from '../../scripts/import-direction.js';

const config = {
  files: ['**/*.ts'],
  plugins: { local: { rules: { rule } } },
  rules: { 'local/rule': 'error' },
};
const faults = (file, code) => new Linter().verify(code, config, resolve('src', file)).map(({ message }) => message);

it.each([
  ['lib/server/store/a.ts', `import '$lib/server/runs/runs';`],
  ['lib/server/store/postgres/a.ts', `import '../../runs/runs';`],
  ['lib/server/sources/a.ts', `await import('../library/library');`],
  ['lib/server/research/a.ts', `export * from '$lib/server/web/api';`],
  ['lib/server/runs/a.ts', `export { createApp } from '../app';`],
  ['lib/server/web/a.ts', `import '$lib/ui/chat/api';`],
  ['lib/domain/a.ts', `import 'node:fs';`],
  ['lib/ui/chat/a.ts', `import '../../server/settings';`],
])('refuses, in %s, %s', (file, code) => {
  expect(faults(file, code)).toEqual([expect.stringContaining('may not import')]);
});

it.each([
  ['routes/a.ts', `import '$lib/ui/chat/api'; import '$lib/server/app';`],
  ['lib/server/runs/a.ts', `import '../store/database'; import '../log'; import 'node:fs';`],
  ['lib/ui/chat/a.ts', `import '$lib/domain/run'; import '../shell/icons'; import 'marked';`],
])('allows, in %s, %s', (file, code) => {
  expect(faults(file, code)).toEqual([]);
});
