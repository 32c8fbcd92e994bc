import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sql } from 'kysely';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { openDatabase } from './database';

let folder;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'deepcritical-'))));
afterEach(() => rmSync(folder, { recursive: true }));

describe('openDatabase', () => {
  it('creates the folder, and keeps what was stored', async () => {
    const first = await openDatabase(join(folder, 'new', 'data'));
    await first.insertInto('conversations').values({ id: 'a', title: 'Kept', created_at: '' }).execute();
    await first.destroy();
    const second = await openDatabase(join(folder, 'new', 'data'));
    expect(await second.selectFrom('conversations').select('title').execute()).toEqual([{ title: 'Kept' }]);
    await second.destroy();
  });

  it('says when the file is not a database', async () => {
    writeFileSync(join(folder, 'deepcritical.db'), 'Some notes, long enough to be taken for a header.'.repeat(5));
    await expect(openDatabase(folder)).rejects.toThrow(
      /deepcritical.db can't be used: it is not a database. Set DATA_DIR/,
    );
  });

  it('refuses a database from a newer version', async () => {
    const db = await openDatabase(folder);
    await sql`insert into kysely_migration values ('999-future', '2999-01-01T00:00:00.000Z')`.execute(db);
    await db.destroy();
    await expect(openDatabase(folder)).rejects.toThrow(/newer version/);
  });
});
