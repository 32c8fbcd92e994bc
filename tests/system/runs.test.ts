import { rmSync } from 'node:fs';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { runCli, spawnCli, startApp, tempFolder } from '../support/app';
import { collect, getJson, postJson, readSse, runEvents, startRun } from '../support/app-client';
import { startSources } from '../support/app-sources';
import { until } from '../support/load';

const question = 'Can ketamine treat depression?';
let sources, env, app;
beforeEach(async () => {
  sources = await startSources();
  env = { ...sources.env, DATA_DIR: tempFolder(), SEARCH_TIMEOUT: '120', LOG_LEVEL: 'warn' };
  app = await startApp(env);
});
afterEach(async () => {
  await app.stop();
  sources.close();
  rmSync(env.DATA_DIR, { recursive: true });
});

const getRun = (id) => getJson(`${app.origin}/api/runs/${id}`);

async function startSearching() {
  const { id } = await startRun(app.origin, { question });
  await until(sources.waiting);
  return id;
}

describe('a run in mid-search', () => {
  it('ends its requests to the sources when it is stopped', async () => {
    const id = await startSearching();
    const watching = collect(runEvents(app.origin, id));
    const stop = async () => (await fetch(`${app.origin}/api/runs/${id}/stop`, { method: 'POST' })).json();
    const stopped = await stop();
    expect(stopped).toMatchObject({ status: 'stopped', question });
    expect(await stop()).toEqual(stopped);
    expect((await watching).at(-1).data).toEqual({ type: 'stopped' });
    await until(() => sources.waiting() === 0);
  });

  it('outlives the chat connection that started it', async () => {
    const messages = [{ role: 'user', parts: [{ type: 'text', text: question }] }];
    let id;
    for await (const { data } of readSse(await postJson(`${app.origin}/api/chat`, { messages }))) {
      id ??= data.messageId;
      if (data.type === 'data-searching') break;
    }
    await until(sources.waiting);
    expect((await getRun(id)).status).toBe('running');
    sources.close();
    expect((await collect(runEvents(app.origin, id))).at(-1).data.type).toBe('complete');
  });

  it('tells its readers of a shutdown', async () => {
    const id = await startSearching();
    const watching = collect(readSse(await fetch(`${app.origin}/api/runs/${id}/events`)));
    expect(await app.stop()).toMatchObject({ code: 0, stderr: '' });
    expect((await watching).at(-1).data).toMatchObject({ type: 'failed', error: { code: 'interrupted' } });
  });

  it('keeps what a client saw through a crash, and ends as interrupted', async () => {
    const id = await startSearching();
    const seen = [];
    for await (const message of runEvents(app.origin, id)) {
      seen.push(message);
      if (message.data.type === 'searching') break;
    }
    await app.stop('SIGKILL');
    app = await startApp(env);
    const all = await collect(runEvents(app.origin, id));
    expect(all.slice(0, seen.length)).toEqual(seen);
    const resumed = await collect(runEvents(app.origin, id, { headers: { 'last-event-id': seen.at(-1).id } }));
    expect([...seen, ...resumed]).toEqual(all);
    expect(await getRun(id)).toMatchObject({ status: 'failed', error: { code: 'interrupted' } });
  });

  it('is left alone by a command that shares the data folder', async () => {
    const id = await startSearching();
    const { stdout } = await runCli(['ask', question, '--offline', '--json'], { env });
    expect((await getRun(id)).status).toBe('running');
    expect(await getRun(JSON.parse(stdout).id)).toEqual(JSON.parse(stdout));
  });

  it('is stopped by Ctrl-C on the command line', async () => {
    const { child, exited } = spawnCli(['ask', question, '--json'], { env });
    await until(sources.waiting);
    child.kill('SIGINT');
    const { code, stdout, stderr } = await exited;
    expect([code, JSON.parse(stdout).status]).toEqual([1, 'stopped']);
    expect(stderr).toMatch(/\[searching\][^]*Stopped\.\n$/);
  });
});
