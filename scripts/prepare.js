// npm runs this after installing a checkout's packages, before packing, and in the clone that it makes of a git URL.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT, run } from './project.js';

const { DEEPCRITICAL_NO_PREPARE, INIT_CWD = '', npm_command: command } = process.env;
const isOwnInstall = resolve(INIT_CWD) === resolve(ROOT) && command !== 'pack' && command !== 'publish';
// As after `npm ci --omit=dev`, whose choice must not be undone.
const lacksTools = isOwnInstall && !existsSync(join(ROOT, 'node_modules/vite'));

if (!DEEPCRITICAL_NO_PREPARE && !lacksTools) run(process.execPath, ['scripts/ensure.js', 'built']);
