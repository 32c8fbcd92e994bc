import { execFile, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import Sqlite from 'better-sqlite3';
import { sql } from 'kysely';
import { describe, expect, it, onTestFinished } from 'vitest';
import { openLibrary } from '$lib/server/library/library';
import { openDatabase } from '$lib/server/store/database';
import { safeEnv } from '../support/app';
import { madeUpPaper, writeFile } from '../support/imports';
import { preprint } from '../support/library-records';
import { describePostgres, freshDatabase, query } from '../support/postgres';
import { openStore, STOPPED, testFolder } from '../support/stores';

const LONG = JSON.stringify({ type: 'notice', message: 'x'.repeat(200_000) });

function lock(file) {
  const other = new Sqlite(file).exec('begin immediate');
  onTestFinished(() => void other.close());
  return () => other.exec('rollback');
}

describe('SQLite', () => {
  it.each([
    ['max_page_count = 1', 'max_page_count = 100000', 'the disk is full'],
    ['query_only = on', 'query_only = off', 'it may not be written to'],
  ])('in mid-run, with %s, says why and goes on afterwards', async (fault, cure, reason) => {
    const { db, runs, ask } = await openStore();
    await ask('run', { running: true });
    await sql.raw(`pragma ${fault}`).execute(db);
    await expect(runs.append('run', LONG, 'running')).rejects.toThrow(`The database can't be used: ${reason}.`);
    await sql.raw(`pragma ${cure}`).execute(db);
    await runs.append('run', STOPPED, 'stopped');
    expect((await runs.events('run')).map(({ number }) => number)).toEqual([1, 2]);
  });

  it('waits out a short lock with the event loop free, and reports a long one', async () => {
    const { runs, ask, folder } = await openStore();
    await ask('run', { running: true });
    setTimeout(lock(join(folder, 'deepcritical.db')), 300);
    expect(await runs.append('run', LONG, 'running')).toBe(true);
    lock(join(folder, 'deepcritical.db'));
    await expect(runs.append('run', LONG, 'running')).rejects.toThrow('another program has locked it');
    await expect(openDatabase(folder)).rejects.toThrow(/deepcritical.db can't be used: another program has locked it/);
    expect(await runs.state('run')).toMatchObject({ lastEvent: 2 });
  });

  it('searches a locked library, and writes to it once it is free', async () => {
    const folder = testFolder();
    await (await openLibrary(folder)).close();
    const unlock = lock(join(folder, 'library.db'));
    const library = await openLibrary(folder);
    const putting = library.put([preprint(1)]);
    expect(await library.search('study', { sort: 'newest', limit: 1 })).toMatchObject({ total: 0 });
    unlock();
    expect(await putting).toMatchObject({ added: 1 });
    await library.close();
  });

  it.each([
    ['is not a database', (file) => writeFileSync(file, 'Notes, long enough to pass for a header. '.repeat(9))],
    [
      'was written by a newer version',
      (file) => new Sqlite(file).exec(`insert into library_migrations values ('999', '2999-01-01')`).close(),
    ],
  ])('refuses a library that %s, and leaves it as it is', async (reason, spoil) => {
    const folder = testFolder();
    const file = join(folder, 'library.db');
    await (await openLibrary(folder)).close();
    spoil(file);
    const before = readFileSync(file);
    await expect(openLibrary(folder)).rejects.toThrow(`library.db can't be used: it ${reason}`);
    expect(readFileSync(file).equals(before)).toBe(true);
  });
});

describePostgres('PostgreSQL', () => {
  it('says when it has become read-only, as after a failover, and is still read', async () => {
    const url = await freshDatabase();
    await (await openStore(url)).ask('run', { running: true });
    await (await openLibrary('unused', url)).close();
    await query(url, `alter database ${new URL(url).pathname.slice(1)} set default_transaction_read_only = on`);
    const { runs } = await openStore(url);
    const library = await openLibrary('unused', url);
    onTestFinished(() => library.close());
    await expect(runs.append('run', STOPPED, 'stopped')).rejects.toThrow('it may not be written to');
    await expect(library.put([preprint(1)])).rejects.toThrow('it may not be written to');
    expect(await runs.events('run')).toHaveLength(1);
  });
});

const PRIVATELY = ['--map-root-user', '--mount'];
const canMount = spawnSync('unshare', [...PRIVATELY, 'true']).status === 0;
if (!canMount) console.warn('The checks on a real disk are skipped: they need Linux user namespaces.');

describe.skipIf(!canMount)('a real disk', () => {
  /** Runs a shell script with a small disk of its own at DATA_DIR. `dc` prints a command's exit code and last words. */
  async function onSmallDisk(script) {
    const cwd = testFolder();
    const papers = (from, count) => Array.from({ length: count }, (_, n) => madeUpPaper(from + n));
    writeFileSync(join(cwd, 'one.ris'), writeFile('ris', papers(0, 1)));
    writeFileSync(join(cwd, 'many.ris'), writeFile('ris', papers(1, 1000)));
    const prelude = `
      mkdir disk && mount -t tmpfs -o size=8m tmpfs disk || exit
      dc() { timeout -s KILL 60 "$NODE" "$CLI" "$@" >out 2>err; echo "$? $(cat out err | tail -1)"; }
      ask() { dc ask --offline "Can ketamine treat depression?"; }
      leave() { cat /dev/zero >disk/filler 2>/dev/null; truncate -s "-$1" disk/filler; }`;
    const env = safeEnv({ DATA_DIR: 'disk', NODE: process.execPath, CLI: resolve('dist/cli.js'), LOG_LEVEL: 'silent' });
    const shell = [...PRIVATELY, 'sh', '-c', `${prelude}\n${script}`];
    return (await promisify(execFile)('unshare', shell, { cwd, env })).stdout.trim().split('\n');
  }

  it('that is full or read-only gets a plain message, and loses nothing', { timeout: 240_000 }, async () => {
    const lines = await onSmallDisk(`
      dc import one.ris
      ask
      leave 0; ask; dc import many.ris
      leave 200K; ask; dc import many.ris; dc backup disk/copy
      rm disk/filler; mount -o remount,ro disk; ask; dc import many.ris
      mount -o remount,rw disk; ask; dc import one.ris; ls disk/copy`);
    const full = /^1 .*disk (?:is|may be) full/;
    const readOnly = /^1 .*its disk is read-only/;
    const wanted = [
      /^0 1 added/,
      /^0 /,
      full,
      full,
      full,
      full,
      full,
      readOnly,
      readOnly,
      /^0 /,
      /^0 0 added, 1 already/,
    ];
    expect(lines).toEqual(wanted.map((pattern) => expect.stringMatching(pattern)));
  });

  it('that fills up stops an import, which blames no record and can be run again', async () => {
    const [stopped, json, again] = await onSmallDisk(`
      leave 400K; dc import many.ris one.ris --json; tr -d '\\n' <out; echo
      rm disk/filler; dc import many.ris`);
    expect(stopped).toMatch(/^1 The import stopped in many\.ris\. The library can't be used: the disk is full/);
    const { added, skipped } = JSON.parse(json);
    expect(skipped).toEqual([]);
    expect(again).toBe(`0 ${1000 - added} added, ${added} already in the library, 0 skipped.`);
  });
});
