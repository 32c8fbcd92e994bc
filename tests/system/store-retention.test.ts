import { expect, it } from 'vitest';
import { createLog } from '$lib/server/log';
import { parseSettings } from '$lib/server/settings';
import { AttachmentStore } from '$lib/server/store/attachment-store';
import { Retention } from '$lib/server/store/retention';
import { ShareStore } from '$lib/server/store/share-store';
import { startApp } from '../support/app';
import { describeBoth } from '../support/postgres';
import { openStore } from '../support/stores';

const daysAgo = (days) => new Date(Date.now() - days * 86_400_000);

describeBoth('retention', (freshUrl) => {
  async function setUp() {
    const url = await freshUrl();
    const { db, ask, folder } = await openStore(url);
    await ask('owned', { at: daysAgo(900), visitor: 'ann' });
    await ask('shared', { at: daysAgo(900) });
    await new ShareStore(db).create('shared', 'token', '');
    await ask('running', { at: daysAgo(900), running: true });
    await ask('attached', { at: daysAgo(900) });
    await new AttachmentStore(db).begin('file', 'attached', 'mine.ris', new Date());
    for (let n = 0; n < 25; n++) await ask(`old${n}`, { at: daysAgo(100 + n) });
    await ask('first', { at: daysAgo(900), conversationId: 'resumed' });
    await ask('second', { at: daysAgo(2), conversationId: 'resumed' });
    await ask('new');
    const left = async () => (await db.selectFrom('conversations').select('id').execute()).map(({ id }) => id).sort();
    const sweep = (rules) => new Retention(db, rules, createLog('silent')).sweep(new Date());
    return { sweep, left, env: { DATA_DIR: folder, DATABASE_URL: url } };
  }

  it('by default deletes nothing from a small store, however old', async () => {
    const { RETENTION_DAYS: days, MAX_UNKEPT_RUNS: unkeptRuns } = parseSettings({});
    expect(await (await setUp()).sweep({ days, unkeptRuns })).toBe(0);
  });

  it('caps the runs that nobody kept, oldest first, and spares those in use', async () => {
    const { sweep, left } = await setUp();
    expect(await sweep({ days: 0, unkeptRuns: 4 })).toBe(24);
    expect(await left()).toEqual(['attached', 'new', 'old0', 'owned', 'resumed', 'running', 'shared']);
    await sweep({ days: 0, unkeptRuns: 1 });
    expect(await left()).toEqual(['attached', 'new', 'owned', 'running', 'shared']);
  });

  it('has the server delete whatever has lain unused for RETENTION_DAYS', async () => {
    const { left, env } = await setUp();
    const app = await startApp({ ...env, RETENTION_DAYS: '30' });
    try {
      // The run that was left running may have been ended by now.
      const ended = async () => (await left()).filter((id) => id !== 'running');
      await expect.poll(ended, { timeout: 20_000 }).toEqual(['attached', 'new', 'resumed']);
    } finally {
      await app.stop();
    }
  });
});
