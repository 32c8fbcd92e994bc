import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { openLibrary } from '$lib/server/library/library';
import { AttachmentStore } from '$lib/server/store/attachment-store';
import { ShareStore } from '$lib/server/store/share-store';
import { runCli, startApp } from '../support/app';
import { getJson, research } from '../support/app-client';
import { preprint } from '../support/library-records';
import { describeBoth, describePostgres, freshDatabase, query } from '../support/postgres';
import { attached, openStore, testFolder } from '../support/stores';

const QUESTION = { question: 'Can ketamine treat depression?', offline: true };
const preprints = (from, to) => Array.from({ length: to - from }, (_, n) => preprint(from + n));

async function withLibrary({ DATA_DIR, DATABASE_URL }, use) {
  const library = await openLibrary(DATA_DIR, DATABASE_URL);
  return use(library).finally(() => library.close());
}
const search = (env) => withLibrary(env, (library) => library.search('study', { sort: 'newest', limit: 999 }));

async function serve(env) {
  const app = await startApp(env);
  onTestFinished(() => app.stop());
  return app.origin;
}

describeBoth('backup', (freshUrl) => {
  it('copies a store in use, and the copy can be restored', { timeout: 120_000 }, async () => {
    const env = { DATA_DIR: testFolder(), DATABASE_URL: await freshUrl() };
    const run = await research(await serve(env), QUESTION);
    await withLibrary(env, (library) => library.put(preprints(0, 3)));
    const folder = join(testFolder(), 'new');
    expect(await runCli(['backup', folder], { env })).toMatchObject({ code: 0, stderr: '' });
    const files = readdirSync(folder);
    expect(files).toEqual(env.DATABASE_URL ? ['deepcritical.dump'] : ['deepcritical.db', 'library.db']);
    expect(statSync(join(folder, files[0])).mode & 0o777).toBe(0o600);
    expect((await runCli(['backup', folder], { env })).stderr).toMatch(/already exists/);

    const restored = { DATA_DIR: folder, DATABASE_URL: await freshUrl() };
    if (restored.DATABASE_URL) {
      const options = ['--no-owner', '--single-transaction', `--dbname=${restored.DATABASE_URL}`];
      execFileSync('pg_restore', [...options, join(folder, files[0])]);
    }
    const origin = await serve(restored);
    expect(await getJson(`${origin}/api/runs/${run.id}`)).toEqual(run);
    expect(await research(origin, QUESTION)).toMatchObject({ status: 'complete' });
    expect(await search(restored)).toMatchObject({ total: 3 });
  });
});

it('says when there is nothing to back up', async () => {
  expect(await runCli(['backup', 'copy'])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^There is nothing/),
  });
});

it("keeps the password off pg_dump's command line, and says when pg_dump is missing or fails", async () => {
  const [PATH, folder] = [testFolder(), testFolder()];
  const env = { PATH, DATABASE_URL: 'postgres://ann:s%40cret@127.0.0.1:4/store' };
  expect((await runCli(['backup', folder], { env })).stderr).toMatch(/^pg_dump was not found/);
  const script = `#!/bin/sh\nprintf '%s\\n' "$*" "$PGPASSWORD" > ${PATH}/seen; echo 'No room.' >&2; exit 1`;
  writeFileSync(join(PATH, 'pg_dump'), script, { mode: 0o755 });
  expect(await runCli(['backup', folder], { env })).toMatchObject({
    code: 1,
    stderr: 'The back-up failed. No room.\n',
  });
  const [commandLine, password] = readFileSync(join(PATH, 'seen'), 'utf8').split('\n');
  expect([commandLine.includes('cret'), password, readdirSync(folder)]).toEqual([false, 's@cret', []]);
});

describePostgres('copy-store', () => {
  it('copies everything, and the second time only what is new', async () => {
    const DATABASE_URL = await freshDatabase();
    const { db, runs, ask, folder: DATA_DIR } = await openStore();
    const env = { DATA_DIR, DATABASE_URL };
    for (let n = 0; n < 250; n++) await ask(`run${n}`, { visitor: 'ann', question: `Müller \0 ${n}` });
    await runs.revisions.put('run1', 'revision', { type: 'revised' });
    await new ShareStore(db).create('run1', 'token', '');
    await new AttachmentStore(db).begin('file', 'run1', 'mine.ris', new Date());
    await new AttachmentStore(db).add('file', [attached('a')]);
    await withLibrary({ DATA_DIR }, async (library) => {
      await library.put(preprints(0, 520));
      await library.vectors.write(new Map([[1, Int8Array.of(-1, 0, 5)]]));
      await library.state.set('checkpoint', { day: 3 });
    });
    expect((await runCli(['copy-store'], { env })).stdout).toContain('events: 500 checked, 500 added');

    await ask('later');
    await withLibrary({ DATA_DIR }, (library) => library.put(preprints(520, 530)));
    const { code, stdout } = await runCli(['copy-store'], { env });
    expect(code).toBe(0);
    expect(stdout).toContain('events: 502 checked, 2 added');
    expect(stdout).toContain('library_records: 530 checked, 10 added');

    const copy = await openStore(DATABASE_URL);
    for (const table of [
      'conversations',
      'runs',
      'events',
      'revisions',
      'shares',
      'attachments',
      'attachment_records',
    ]) {
      const rows = async (store) =>
        (await store.selectFrom(table).selectAll().execute()).map((row) => JSON.stringify(row)).sort();
      expect(await rows(copy.db)).toEqual(await rows(db));
    }
    expect(await search(env)).toEqual(await search({ DATA_DIR }));
    await withLibrary(env, async (library) => {
      expect((await library.vectors.read([1])).get(1)).toEqual(Int8Array.of(-1, 0, 5));
      expect(await library.state.get('checkpoint')).toEqual({ day: 3 });
      expect(await library.put(preprints(529, 531))).toMatchObject({ added: 1, duplicates: 1 });
    });
  });

  it('refuses a store in use, and a library that holds other records', async () => {
    const { ask, folder: DATA_DIR } = await openStore();
    const env = { DATA_DIR, DATABASE_URL: await freshDatabase() };
    await ask('run', { running: true });
    expect((await runCli(['copy-store'], { env })).stderr).toContain('Stop the server first');
    expect(await query(env.DATABASE_URL, 'select id from runs')).toEqual([]);

    await withLibrary({ DATA_DIR }, (library) => library.put(preprints(0, 2)));
    await withLibrary(env, (library) => library.put(preprints(5, 6)));
    expect((await runCli(['copy-store'], { env })).stderr).toContain('already holds other records');
    expect(await search(env)).toMatchObject({ total: 1 });
  });
});
