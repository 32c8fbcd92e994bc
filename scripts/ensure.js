// `ensure.js installed` and `ensure.js built` do only what is missing or out of date.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUILD_STAMP, hashSources, ROOT, run } from './project.js';

const packagesIn = (lock) => JSON.parse(readFileSync(join(ROOT, lock), 'utf8')).packages;
const exists = (path) => existsSync(join(ROOT, path));

/** npm writes this record of what it installed only once an install has succeeded. */
function isInstalled() {
  if (!exists('node_modules/.package-lock.json')) return false;
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional, devOptional }]) =>
      path === '' || (installed[path] ? installed[path].version === version : optional || devOptional),
  );
}

function isBuilt() {
  return exists('build/handler.js') && existsSync(BUILD_STAMP) && readFileSync(BUILD_STAMP, 'utf8') === hashSources();
}

if (!isInstalled()) {
  console.error('Installing packages. Where SQLite has to be compiled, this takes a few minutes…');
  // An npm too old for `allowScripts` would let the embedding runtime download CUDA.
  const env = { ONNXRUNTIME_NODE_INSTALL: 'skip', ...process.env, DEEPCRITICAL_NO_PREPARE: '1' };
  // The npm that called this script hands its own flags down, and may be installing elsewhere.
  const here = ['--prefix=.', '--global=false', '--dry-run=false'];
  run('npm', ['ci', '--include=dev', '--no-audit', ...here], { env, shell: process.platform === 'win32' });
}
if (!exists('.svelte-kit/tsconfig.json')) run(process.execPath, ['node_modules/@sveltejs/kit/svelte-kit.js', 'sync']);
if (process.argv[2] === 'built' && !isBuilt()) run(process.execPath, ['scripts/build.js']);
