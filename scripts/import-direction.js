// The ESLint rule that keeps imports pointing one way, however a path is spelt.
import { dirname, relative, resolve, sep } from 'node:path';
import { ROOT } from './project.js';

/** Each may import those after it. Anything else in src is an entry, which may import them all. */
const SERVER_LAYERS = [
  'runs',
  'research',
  'models',
  'search',
  'library',
  'sources',
  'store',
  'thread',
  'log',
  'settings',
];

/** `domain`, `ui`, one of the server's layers, `entry`, or nothing for a file outside src. */
function layerOf(file) {
  const [top, lib, side, name = ''] = relative(ROOT, file).split(sep);
  if (top !== 'src') return undefined;
  if (lib === 'lib' && side !== 'server') return side;
  return SERVER_LAYERS.find((layer) => lib === 'lib' && layer === name.replace(/\.ts$/, '')) ?? 'entry';
}

function targetOf(file, source) {
  if (source.startsWith('node:')) return 'Node';
  if (source.startsWith('$lib/')) return layerOf(resolve(ROOT, 'src', source.slice(1)));
  return source.startsWith('.') ? layerOf(resolve(dirname(file), source)) : undefined;
}

function mayImport(file, from, to) {
  if (to === from || to === 'domain') return true;
  if (from === 'domain' || from === 'ui') return false;
  if (to === 'ui') return file.startsWith(resolve(ROOT, 'src/routes'));
  return to === 'Node' || SERVER_LAYERS.indexOf(from) < SERVER_LAYERS.indexOf(to);
}

export default {
  create(context) {
    const from = layerOf(context.filename);
    function check({ source }) {
      const to = typeof source?.value === 'string' && targetOf(context.filename, source.value);
      if (!to || mayImport(context.filename, from, to)) return;
      context.report({ node: source, message: `"${from}" may not import "${to}": see docs/architecture.md.` });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
