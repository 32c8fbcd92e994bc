import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import { expect, it } from 'vitest';
import { openDatabase } from '$lib/server/store/database';
import { runCli } from '../support/app';
import { describePostgres, freshDatabase, query } from '../support/postgres';

const open = (url) => openDatabase('unused', url);
const OTHERS = `select pg_terminate_backend(pid) from pg_stat_activity
  where datname = current_database() and pid <> pg_backend_pid()`;

describePostgres('opening PostgreSQL', () => {
  it('migrates once when several start together', async () => {
    const url = await freshDatabase();
    const all = await Promise.all([url, url, url, url].map(open));
    for (const db of all) {
      const counted = db.selectFrom('runs').select(({ fn }) => fn.countAll().as('runs'));
      expect(await counted.execute()).toEqual([{ runs: 0 }]);
      await db.destroy();
    }
  });

  it.each([
    [{ port: '4' }, 'the connection was refused'],
    [{ password: 'not-the-password' }, 'it refused the user name or password'],
    [{ pathname: '/absent' }, 'it does not exist'],
  ])('says what is wrong with %o, and keeps the password to itself', async (change, reason) => {
    const url = Object.assign(new URL(await freshDatabase()), change);
    await expect(open(url.href)).rejects.toMatchObject({
      message: `The PostgreSQL database ${url.host}${url.pathname} can't be used: ${reason}. Check DATABASE_URL.`,
    });
  });

  it('stops a command that gives no password, and says so', async () => {
    const DATABASE_URL = Object.assign(new URL(await freshDatabase()), { password: '' }).href;
    const { code, stderr } = await runCli(['serve'], { env: { DATABASE_URL } });
    expect([code, stderr]).toEqual([1, expect.stringMatching(/: it asks for a password. Check DATABASE_URL.\n$/)]);
  });

  it('refuses a database from a newer version', async () => {
    const url = await freshDatabase();
    await (await open(url)).destroy();
    await query(url, `insert into kysely_migration values ('999-future', '2999-01-01T00:00:00.000Z')`);
    await expect(open(url)).rejects.toThrow(/newer version/);
  });

  it('outlives the loss of its connections, idle or in a transaction', async () => {
    const url = await freshDatabase();
    const db = await open(url);
    await Promise.all([1, 2, 3].map(() => sql`select pg_sleep(0.05)`.execute(db)));
    const cut = db.transaction().execute(async (held) => {
      await query(url, OTHERS);
      await sleep(300);
      await sql`select 1`.execute(held);
    });
    await expect(cut).rejects.toMatchObject({
      code: 'storage',
      status: 503,
      message: expect.stringContaining('connection to it was lost'),
    });
    expect(await db.selectFrom('runs').selectAll().execute()).toEqual([]);
    await db.destroy();
  });
});
