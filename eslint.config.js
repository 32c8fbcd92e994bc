import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Each layer may import only those after it. */
const LAYERS = [['runs'], ['research'], ['models'], ['search'], ['sources', 'library'], ['store']];

const forbid = (files, group, message) => ({
  files,
  ignores: ['**/*.test.ts'],
  rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] },
});
const ENTRIES = ['$lib/ui/*', '**/routes/*', '**/cli/*', '$lib/server/app'];

const layerRules = LAYERS.flatMap((names, depth) =>
  names.map((name) =>
    forbid(
      [`src/lib/server/${name}/**`],
      [...ENTRIES, ...LAYERS.slice(0, depth).flatMap((above) => above.map((layer) => `$lib/server/${layer}/*`))],
      'Imports point one way: see docs/architecture.md.',
    ),
  ),
);

export default ts.config(
  { ignores: ['.svelte-kit', 'build', 'dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
      // The app is always served from the root, and most links lead to other sites.
      'svelte/no-navigation-without-resolve': 'off',
    },
  },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['src/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  ...layerRules,
  forbid(['src/lib/domain/**'], ['$lib/server/*', 'node:*', ...ENTRIES], 'The domain is shared with the browser.'),
  forbid(['src/lib/ui/**'], ['$lib/server/*', 'node:*'], 'Components run in the browser.'),
);
