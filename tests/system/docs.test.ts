import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { scripts } from '../../package.json';

const read = (file) => readFileSync(file, 'utf8');
const all = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found);
const PAGES = readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? [`docs/${name}`] : []));
const anchorsOf = (page) =>
  all(read(page), /^#+ (.*)/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

const help = execFileSync(process.execPath, ['dist/cli.js', '--help'], { encoding: 'utf8' });
const COMMANDS = all(help, /^ {2}([a-z][\w-]*) /gm).filter((name) => name !== 'help');

it.each(['README.md', ...PAGES])('%s names only pages, scripts and commands that exist', (page) => {
  const text = read(page);
  const broken = all(text, /\]\((?!https?:)([^)]+)\)/g).filter((link) => {
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
  expect(Object.keys(scripts)).toEqual(expect.arrayContaining(all(text, /npm run (\w[\w:]*)/g)));
  expect(COMMANDS).toEqual(expect.arrayContaining(all(text, /(?:^ *|`)deepcritical ([a-z][\w-]*)/gm)));
});

it('lists every page in the README, and every command', () => {
  expect(PAGES.filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
  expect(COMMANDS.filter((name) => !read('docs/cli.md').includes(`| \`${name}`))).toEqual([]);
});
