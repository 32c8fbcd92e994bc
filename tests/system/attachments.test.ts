import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import Sqlite from 'better-sqlite3';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { newId } from '$lib/server/runs/ids';
import { runCli, startApp, tempFolder } from '../support/app';
import { getJson, postJson, research } from '../support/app-client';
import { madeUpPaper, writeFile } from '../support/imports';

const DATA_DIR = tempFolder();
const OCTETS = { 'content-type': 'application/octet-stream' };
const QUESTION = 'Can metformin treat psoriasis?';
const TRIAL = madeUpPaper(0, {
  title: 'Metformin for psoriasis: a made-up randomised controlled trial',
  abstract:
    'We randomly assigned 420 patients with psoriasis to metformin or placebo. Metformin significantly reduced psoriasis severity compared with placebo (P<0.001).',
});
const FILE = writeFile('ris', [TRIAL, madeUpPaper(1), madeUpPaper(2, { title: '', doi: '' })]);

let app;
beforeAll(async () => void (app = await startApp({ DATA_DIR })), 60_000);
afterAll(async () => {
  await app?.stop();
  rmSync(DATA_DIR, { recursive: true });
});

const route = (id) => `${app.origin}/api/conversations/${id}/attachments`;
const upload = (id, body, name = 'mine.ris', headers = {}) =>
  fetch(`${route(id)}?name=${encodeURIComponent(name)}`, { method: 'POST', headers: { ...OCTETS, ...headers }, body });
const ask = (conversationId, more = {}) =>
  research(app.origin, { question: QUESTION, conversationId, limits: { attachedOnly: true }, ...more });

function rowsOf(id) {
  const db = new Sqlite(join(DATA_DIR, 'deepcritical.db'), { readonly: true });
  const files = db.prepare('select count(*) from attachments where conversation_id = ?').pluck().get(id);
  const orphans = db
    .prepare('select count(*) from attachment_records where attachment_id not in (select id from attachments)')
    .pluck()
    .get();
  db.close();
  return files + orphans;
}

describe('attachments', { timeout: 60_000 }, () => {
  test('a file begins a conversation, is kept once, and can be removed', async () => {
    const id = newId();
    const response = await upload(id, FILE, 'Müller & co.ris');
    const attached = await response.json();
    expect(response.status).toBe(201);
    expect(attached).toMatchObject({ name: 'Müller & co.ris', added: 2, duplicates: 0, skipped: [{ line: 17 }] });
    expect(await (await upload(id, FILE, attached.name)).json()).toMatchObject({
      id: attached.id,
      added: 0,
      duplicates: 2,
    });
    expect(await getJson(route(id))).toEqual({ attachments: [{ id: attached.id, name: attached.name, count: 2 }] });

    expect((await fetch(`${route(newId())}/${attached.id}`, { method: 'DELETE' })).status).toBe(404);
    expect((await fetch(`${route(id)}/${attached.id}`, { method: 'DELETE' })).status).toBe(204);
    expect(rowsOf(id)).toBe(0);
  });

  test.each([false, true])('a question can be limited to it, with no network (offline: %s)', async (offline) => {
    const id = newId();
    await upload(id, FILE);
    const run = await ask(id, { offline });
    expect(run.status).toBe('complete');
    expect(run.evidence).toMatchObject([{ title: TRIAL.title, appraisal: { stance: 'benefit' } }]);
    expect(run.sources).toMatchObject([{ name: 'library', status: 'found' }]);
  });

  test('it reaches no other conversation and not the library, and goes with its own', async () => {
    const id = newId();
    await upload(id, FILE);
    expect(await ask(undefined)).toMatchObject({ status: 'failed', evidence: [] });
    expect(
      (await runCli(['import', '-'], { env: { DATA_DIR }, input: writeFile('ris', [madeUpPaper(1)]) })).stdout,
    ).toMatch(/^1 added/);
    await fetch(`${app.origin}/api/conversations/${id}`, { method: 'DELETE' });
    expect(rowsOf(id)).toBe(0);
  });

  test('another visitor can neither list nor add to it', async () => {
    const cookie = async () => ({
      cookie: (await fetch(app.origin, { headers: { accept: 'text/html' } })).headers.getSetCookie()[0].split(';')[0],
    });
    const [id, owner, other] = [newId(), await cookie(), await cookie()];
    expect((await upload(id, FILE, 'a.ris', owner)).status).toBe(201);
    expect((await upload(id, FILE, 'b.ris', other)).status).toBe(404);
    expect((await fetch(route(id), { headers: other })).status).toBe(404);
  });

  test('takes a 10 MB file, which a JSON route refuses', async () => {
    const abstract = 'Nothing was found. '.repeat(500);
    const file = writeFile(
      'csv',
      Array.from({ length: 1100 }, (_, n) => madeUpPaper(n, { abstract })),
    );
    expect(await (await upload(newId(), file)).json()).toMatchObject({ added: 1100 });
    expect((await postJson(`${app.origin}/api/runs`, { question: QUESTION, file })).status).toBe(413);
    const body = new Blob([JSON.stringify({ question: QUESTION, file })]).stream();
    expect((await postJson(`${app.origin}/api/runs`, null, { body, duplex: 'half' })).status).toBe(413);
  });

  test('refuses too large a file before it is sent', async () => {
    const sending = request(route(newId()), {
      method: 'POST',
      headers: { ...OCTETS, 'content-length': 501 * 2 ** 20 },
    });
    sending.flushHeaders();
    const [response] = await once(sending, 'response');
    expect(await json(response)).toMatchObject({
      error: { code: 'too_large', message: expect.stringContaining('500 MB') },
    });
    sending.destroy();
  });

  test('a file that is refused or breaks off leaves nothing', async () => {
    const id = newId();
    const refused = await upload(id, `%PDF-1.7${' '.repeat(5_000_000)}`);
    expect([refused.status, (await refused.json()).error.message]).toEqual([415, expect.stringContaining('a PDF')]);
    expect((await upload(id, '')).status).toBe(400);

    const sending = request(route(id), { method: 'POST', headers: OCTETS }).on('error', () => {});
    sending.write(FILE.repeat(1000));
    await vi.waitFor(() => expect(rowsOf(id)).toBe(1), 20_000);
    sending.destroy();
    await vi.waitFor(() => expect(rowsOf(id)).toBe(0), 20_000);
  });
});
