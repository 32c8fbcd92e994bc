import { rmSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { openDatabase } from '$lib/server/store/database';
import { RunStore } from '$lib/server/store/run-store';
import { tempFolder } from './app';

export const OWNER = { host: 'here', pid: 1 };
export const STOPPED = JSON.stringify({ type: 'stopped' });

/** A folder that lasts for one test. */
export function testFolder() {
  const folder = tempFolder();
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Opens a store for one test. `ask` adds a run, ended unless it is `running`, to a conversation named after it. */
export async function openStore(url, folder = testFolder()) {
  const db = await openDatabase(folder, url);
  onTestFinished(() => db.destroy());
  const runs = new RunStore(db);
  async function ask(id, { conversationId = id, question = id, at = new Date(), running = false, ...origin } = {}) {
    const started = { type: 'started', id, conversationId, question, mode: 'simple', engine: 'builtin' };
    await runs.create({ ...started, at: new Date(at).toISOString() }, question, OWNER, origin);
    if (!running) await runs.append(id, STOPPED, 'stopped');
  }
  return { db, runs, ask, folder };
}

/** A record for an attachment, of about this size. */
export const attached = (key, bytes = 10) => ({ key, title_words: '', all_words: '', body: 'x'.repeat(bytes) });
