import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { AppError } from '$lib/domain/errors';
import { isTerminal } from '$lib/domain/reducer';
import { createLog } from '$lib/server/log';
import { parseSettings } from '$lib/server/settings';
import { openDatabase } from '$lib/server/store/database';
import { RunStore } from '$lib/server/store/run-store';
import { RESTARTED } from './endings';
import { openRuns } from './open-runs';
import { MAX_TURNS } from './preparer';

const question = 'Can zorbamine treat glim fever?';
const step = { type: 'searching', round: 1, message: 'Searching' };
const complete = { type: 'complete', report: { markdown: 'Done.' } };
const here = { host: 'here', pid: process.pid };
const hang = (_emit, signal) => once(signal, 'abort').then(() => signal.throwIfAborted());

let folder, db, store, opened, requests;
beforeEach(async () => {
  folder = mkdtempSync(join(tmpdir(), 'deepcritical-'));
  db = await openDatabase(folder);
  store = new RunStore(db);
  opened = [];
  requests = [];
});
afterEach(async () => {
  for (const runs of opened) await runs.close();
  await db.destroy();
  rmSync(folder, { recursive: true });
});

async function open(run, owner = here) {
  const prepare = (request) => requests.push(request) && { mode: 'simple', engine: 'builtin', run };
  opened.push(
    await openRuns(parseSettings({}), { db, store, researcher: { prepare }, log: createLog('silent'), owner }),
  );
  return opened.at(-1);
}

async function follow(runs, id, after, signal) {
  const all = [];
  for await (const { number, event } of runs.follow(id, after, signal)) all.push(`${number} ${event.type}`);
  return all;
}

async function finish(run) {
  const runs = await open(run);
  const { id } = await runs.start({ question });
  return { events: await follow(runs, id), run: await runs.get(id), runs, id };
}

describe('a run', () => {
  it('numbers its events, and replays them from any point', async () => {
    const { events, run, runs, id } = await finish(async (emit) => [step, complete].forEach((event) => emit(event)));
    expect(events).toEqual(['1 started', '2 searching', '3 complete']);
    expect(run).toMatchObject({ id, question, status: 'complete', report: { markdown: 'Done.' } });
    expect(await follow(runs, id, 2)).toEqual(['3 complete']);
    expect(await follow(runs, id, 3)).toEqual([]);
  });

  it.each([
    ['returns with no report', async () => {}, 'no_report'],
    ['refuses', () => Promise.reject(new AppError('no_sources', 'No source answered.')), 'no_sources'],
    ['crashes', () => Promise.reject(new Error('secret detail')), 'internal'],
    ['emits what cannot be stored', async (emit) => emit({ ...step, round: 1n }), 'internal'],
  ])('fails when the research %s', async (_name, research, code) => {
    const { events, run } = await finish(research);
    expect(events).toEqual(['1 started', '2 failed']);
    expect(run.error.code).toBe(code);
    expect(run.error.message).not.toContain('secret');
  });

  it('has exactly one terminal event, the last, whatever the research and the user do', async () => {
    const actions = fc.array(fc.constantFrom(step, complete, { type: 'started' }, 'throw', 'wait', 'stop'));
    const property = fc.asyncProperty(actions, async (script) => {
      const runs = await open(async (emit) => {
        for (const action of script) {
          if (action === 'throw') throw new Error('Broken');
          else if (action === 'wait') await new Promise(setImmediate);
          else if (action === 'stop') void runs.stop(id);
          else emit(action);
        }
      });
      const { id } = await runs.start({ question });
      const seen = await follow(runs, id);
      for (let turn = 0; turn < script.length; turn++) await new Promise(setImmediate);
      const stored = await store.events(id);
      expect(seen).toEqual(stored.map(({ event }, index) => `${index + 1} ${event.type}`));
      expect(stored.filter(({ event }) => isTerminal(event))).toEqual([stored.at(-1)]);
      expect(stored.filter(({ event }) => event.type === 'started')).toEqual([stored[0]]);
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('stops once, keeping its work so far, even if the research ignores the signal', async () => {
    let signal;
    const runs = await open((emit, given) => {
      signal = given;
      emit(step);
      return new Promise(() => {});
    });
    const { id } = await runs.start({ question });
    const watching = follow(runs, id);
    await vi.waitUntil(() => signal);
    expect(await runs.stop(id)).toMatchObject({ status: 'stopped', steps: [{ phase: 'searching' }] });
    expect(signal.aborted).toBe(true);
    await runs.stop(id);
    expect(await watching).toEqual(['1 started', '2 searching', '3 stopped']);
    expect(await store.events(id)).toHaveLength(3);
  });

  it('goes on when a reader leaves', async () => {
    const runs = await open(hang);
    const { id } = await runs.start({ question });
    expect(await follow(runs, id, 0, AbortSignal.timeout(20))).toEqual(['1 started']);
    expect((await runs.get(id)).status).toBe('running');
  });

  it('shows no event that could not be stored, and fails', async () => {
    vi.spyOn(store, 'append').mockRejectedValueOnce(new Error('disk full'));
    const { events, run } = await finish(async (emit) => [step, complete].forEach((event) => emit(event)));
    expect(events).toEqual(['1 started', '2 failed']);
    expect(run.error.code).toBe('not_saved');
  });

  it('fails for its readers while the disk stays full, and is stored so once there is room', async () => {
    const append = vi.spyOn(store, 'append').mockRejectedValue(new Error('disk full'));
    const runs = await open(async (emit) => emit(step));
    const { id } = await runs.start({ question });
    expect(await follow(runs, id)).toEqual(['1 started', '2 failed']);
    append.mockRestore();
    await vi.waitFor(async () => expect((await runs.get(id)).error?.code).toBe('not_saved'), 10_000);
    expect(await follow(runs, id)).toEqual(['1 started', '2 failed']);
  });

  it("is given its own conversation's earlier runs, oldest first", async () => {
    const runs = await open(hang);
    const { conversationId } = await runs.start({ question: 'First' });
    await runs.start({ question: 'Elsewhere' });
    await runs.start({ question: 'Second', conversationId });
    await runs.start({ question: 'Third', conversationId });
    expect(requests.at(-1).history.map((run) => run.question)).toEqual(['First', 'Second']);
    expect(await store.conversations.find(conversationId)).toMatchObject({ title: 'First', runIds: { length: 3 } });
  });

  it('is refused when its conversation is full', async () => {
    const runs = await open(hang);
    const runIds = Array(MAX_TURNS).fill('earlier');
    vi.spyOn(store.conversations, 'find').mockResolvedValue({ runIds });
    await expect(runs.start({ question })).rejects.toMatchObject({ status: 409, code: 'conversation_full' });
  });

  it('writes nothing more once another process has written to it', async () => {
    let emit, signal;
    const runs = await open((...given) => hang(...([emit, signal] = given)));
    const { id } = await runs.start({ question });
    await vi.waitUntil(() => emit);
    await store.append(id, JSON.stringify(RESTARTED), 'running');
    emit(step);
    emit(complete);
    await vi.waitUntil(() => signal.aborted && !runs.load().running);
    await runs.stop(id);
    expect(await follow(runs, id)).toEqual(['1 started', '2 restarted', '3 stopped']);
  });

  it('is read once for a crowd of followers', async () => {
    let emit;
    const runs = await open((given, signal) => hang((emit = given), signal));
    const { id } = await runs.start({ question });
    const crowd = Promise.all(Array.from({ length: 50 }, () => follow(runs, id)));
    await vi.waitUntil(() => emit);
    const reads = vi.spyOn(store, 'events');
    emit(complete);
    expect(await crowd).toEqual(Array(50).fill(['1 started', '2 complete']));
    expect(reads.mock.calls.length).toBeLessThan(5);
  });

  it('is interrupted by a shutdown, after which none starts', async () => {
    const runs = await open(hang);
    const { id } = await runs.start({ question });
    await runs.close();
    expect((await runs.get(id)).error.code).toBe('interrupted');
    await expect(runs.start({ question })).rejects.toMatchObject({ status: 503 });
  });
});

describe("another process's run", () => {
  const deadPid = spawnSync(process.execPath, ['--version']).pid;

  it.each([
    ['has died', { host: 'here', pid: deadPid }, 0, 'failed'],
    ['had this process id before a restart', here, 0, 'failed'],
    ['is alive', { host: 'here', pid: process.ppid }, 0, 'running'],
    ['is on another machine', { host: 'there', pid: deadPid }, 0, 'running'],
    ['has long been silent', { host: 'there', pid: deadPid }, 120_000, 'failed'],
  ])('whose owner %s', async (_name, owner, age, status) => {
    const at = new Date(Date.now() - age).toISOString();
    await store.create({ type: 'started', id: 'a', conversationId: 'b', question, at }, question, owner);
    const run = await (await open(hang)).get('a');
    expect([run.status, run.error?.code]).toEqual([status, status === 'failed' ? 'interrupted' : undefined]);
  });

  it('can be followed and stopped', async () => {
    let emit, signal;
    const theirs = await open((...given) => hang(...([emit, signal] = given)), { host: 'there', pid: 1 });
    const ours = await open(hang);
    const { id } = await theirs.start({ question });
    await vi.waitUntil(() => emit);
    const events = ours.follow(id, 1);
    const next = events.next();
    setImmediate(emit, step);
    expect((await next).value.event).toEqual(step);
    await ours.stop(id);
    await once(signal, 'abort');
    expect(await follow(theirs, id)).toEqual(['1 started', '2 searching', '3 stopped']);
    await events.return();
  });
});
