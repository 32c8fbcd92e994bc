import { describe, expect, it } from 'vitest';
import { AttachmentStore } from '$lib/server/store/attachment-store';
import { createDailyCap } from '$lib/server/store/daily-cap';
import { ShareStore } from '$lib/server/store/share-store';
import { collect } from '../support/app-client';
import { describeBoth } from '../support/postgres';
import { attached, openStore, OWNER, STOPPED } from '../support/stores';

const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
const notice = (message) => JSON.stringify({ type: 'notice', code: 'test', message });
const MEGABYTE = 2 ** 20;

describeBoth('the store', (freshUrl) => {
  /** One store, opened as two processes would. */
  async function openTwice() {
    const url = await freshUrl();
    const first = await openStore(url);
    return [first, await openStore(url, first.folder)];
  }

  describe('runs', () => {
    it('numbers events without gaps, and keeps one ending, whoever writes', async () => {
      const stores = await openTwice();
      const [{ runs, ask }] = stores;
      await ask('run', { running: true, visitor: 'ann', rechecks: 'earlier' });
      const append = (count, body, status) =>
        Promise.all(upTo(count).map((n) => stores[n % 2].runs.append('run', body, status)));
      await append(30, notice('Going on'), 'running');
      expect((await append(6, STOPPED, 'stopped')).filter(Boolean)).toHaveLength(1);
      expect((await runs.events('run')).map(({ number }) => number)).toEqual(upTo(32));
      expect(await runs.events('run', 30, 1)).toMatchObject([{ number: 31, event: { message: 'Going on' } }]);
      expect(await runs.state('run')).toMatchObject({ status: 'stopped', lastEvent: 32, owner: OWNER, visitor: 'ann' });
    });

    it('gives each question of a conversation a turn of its own', async () => {
      const stores = await openTwice();
      await Promise.all(upTo(8).map((n) => stores[n % 2].ask(`run${n}`, { conversationId: 'talk' })));
      const turns = await stores[0].db.selectFrom('runs').select('turn').orderBy('turn').execute();
      expect(turns.map(({ turn }) => turn)).toEqual(upTo(8));
    });

    it('renews the running runs of their owner', async () => {
      const { runs, ask } = await openStore(await freshUrl());
      await ask('ended', { at: 0 });
      await ask('going', { at: 0, running: true });
      await runs.renew(OWNER, new Date(5000));
      await runs.renew({ ...OWNER, pid: 2 }, new Date(9000));
      expect(await runs.running()).toMatchObject([{ id: 'going', heardAt: new Date(5000) }]);
    });

    it('takes any text', async () => {
      const { runs, ask } = await openStore(await freshUrl());
      const question = 'nul \0, half \ud83d, whole 🧪, \\ and \'; "';
      await ask('run', { question });
      expect((await runs.events('run'))[0].event.question).toBe(question);
      expect((await runs.conversations.find('run')).title).toBe('nul \uFFFD, half \uFFFD, whole 🧪, \\ and \'; "');
      expect(await runs.state('\0')).toBeUndefined();
    });
  });

  describe('conversations', () => {
    it('are listed newest first, a page at a time, and searched whatever the case or accents', async () => {
      const { runs, ask } = await openStore(await freshUrl());
      await ask('a', { visitor: 'ann', at: 1000, question: 'ZORBAMIDE in Ménière disease' });
      await ask('b', { visitor: 'ann', at: 2000, question: 'A 50% dose' });
      await ask('c', { visitor: 'ann', at: 2000, question: 'A 500 mg\\day dose', running: true });
      await ask('d', { visitor: 'bob', question: 'Zorbamide' });
      const list = (search, more) => runs.conversations.list('ann', { search, limit: 9, ...more });
      const ids = async (...asked) => (await list(...asked)).map(({ id }) => id).join('');

      const [first] = await list('', { limit: 1 });
      expect(first).toMatchObject({ id: 'c', running: true });
      expect(await ids('', { before: first })).toBe('ba');
      const searches = ['zorbamide MENIERE', '50%', '5_', 'mg\\d', '\0'];
      expect(await Promise.all(searches.map((search) => ids(search)))).toEqual(['a', 'b', '', 'c', 'cba']);
      await runs.conversations.rename('b', 'Renamed');
      expect(await ids('renamed dose')).toBe('b');
    });

    it('keep the latest revision and the first share link, and take all with them when deleted', async () => {
      const { db, runs, ask } = await openStore(await freshUrl());
      const [shares, attachments] = [new ShareStore(db), new AttachmentStore(db)];
      await ask('run', { visitor: 'ann' });
      for (const id of ['one', 'two']) {
        await runs.revisions.put('run', id, { type: 'revised', id });
        await shares.create('run', id, '');
      }
      await attachments.begin('file', 'run', 'mine.ris', new Date());
      await attachments.add('file', [attached('a')]);
      expect(await runs.revisions.find('run')).toMatchObject({ id: 'two', revision: { id: 'two' } });
      expect([await shares.find('one'), await shares.find('two')]).toEqual([
        { runId: 'run', visitor: 'ann' },
        undefined,
      ]);

      await runs.conversations.delete('run');
      for (const table of ['runs', 'events', 'revisions', 'shares', 'attachments', 'attachment_records']) {
        expect(await db.selectFrom(table).selectAll().execute()).toEqual([]);
      }
      expect(await attachments.add('file', [attached('b')])).toBeUndefined();
    });
  });

  describe('attachments', () => {
    it('hold each record once, and are listed when finished', async () => {
      const { db, ask } = await openStore(await freshUrl());
      const store = new AttachmentStore(db);
      await ask('talk');
      await store.begin('file', 'talk', 'mine.ris', new Date());
      const keys = upTo(600).map((n) => `${n % 2 ? 'K' : 'k-'}${n}`);
      expect(
        await store.add(
          'file',
          [...keys, 'K1'].map((key) => attached(key)),
        ),
      ).toHaveLength(600);
      expect(await store.list('talk')).toEqual([]);
      await store.finish('file', 600);
      expect(await store.list('talk')).toEqual([{ id: 'file', name: 'mine.ris', count: 600 }]);
      expect(await store.countHeld(['file'], ['K1', 'absent'])).toBe(1);
      expect(
        (await collect(store.pages('file')))
          .flat()
          .map(({ key }) => key)
          .sort(),
      ).toEqual(keys.sort());
    });

    it("keep within a visitor's quota and the server's, and make room when removed", async () => {
      const { db, ask } = await openStore(await freshUrl());
      const store = new AttachmentStore(db, { visitor: 1, total: 2 });
      const visitors = { ann1: 'ann', ann2: 'ann', nobody1: undefined, nobody2: undefined, bob: 'bob' };
      for (const [id, visitor] of Object.entries(visitors)) {
        await ask(id, { visitor });
        await store.begin(id, id, 'mine.ris', new Date());
      }
      const add = (id, key = 'a') => store.add(id, [attached(key, 0.6 * MEGABYTE)]).catch(({ code }) => code);
      expect([await add('ann1'), await add('ann1'), await add('ann2')]).toEqual([['a'], [], 'attachment_quota']);
      expect([await add('nobody1'), await add('nobody1', 'b')]).toEqual([['a'], 'attachment_quota']);
      expect([await add('nobody2'), await add('bob')]).toEqual([['a'], 'attachments_full']);
      await store.delete('ann1');
      expect(await add('ann2')).toEqual(['a']);
    });
  });

  it("shares the model's daily cap, and starts afresh each day", async () => {
    let now = new Date('2030-01-01');
    const caps = (await openTwice()).map(({ db }) => createDailyCap(db, 3e9, () => now));
    const given = (await Promise.all(upTo(8).map((n) => caps[n % 2].reserve(1e9)))).filter(Boolean);
    expect(given).toHaveLength(3);
    await given[0](5);
    expect([await caps[0].reserve(1e9), await caps[1].reserve(1)]).toEqual([expect.any(Function), undefined]);
    now = new Date('2030-01-02');
    expect(await caps[0].reserve(1)).toBeDefined();
  });
});
