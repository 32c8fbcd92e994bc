import { expect, onTestFinished, vi } from 'vitest';
import { isTerminal } from '$lib/domain/reducer';
import { startApp } from './app';
import { collect, getJson, postJson, runEvents } from './app-client';
import { QUESTION } from './mock-records';

export const until = (condition) => vi.waitUntil(condition, { timeout: 40_000, interval: 100 });

/** The built server, for the length of one test, with what its visitors do. */
export async function startWeb(env) {
  const app = await startApp(env);
  onTestFinished(() => app.stop('SIGKILL'));
  const { origin } = app;
  /** `from` is what a proxy in front would put in X-Forwarded-For. */
  const post = (path, body, from = '192.0.2.1') =>
    postJson(origin + path, body, {
      headers: {
        'content-type': 'application/json',
        accept: 'application/json, text/event-stream',
        'x-forwarded-for': from,
      },
    });
  return {
    ...app,
    post,
    async ask(from?, more = {}) {
      const response = await post('/api/runs', { question: QUESTION, ...more }, from);
      expect(response.status).toBe(202);
      return (await response.json()).id;
    },
    run: (id) => getJson(`${origin}/api/runs/${id}`),
    stopRun: async (id) => (await post(`/api/runs/${id}/stop`, {})).json(),
    /** Follows a run to its end, checks that its log is sound, and gives the events' types. */
    async log(id) {
      const all = await collect(runEvents(origin, id));
      expect(all.map((each) => each.id)).toEqual(all.map((_, index) => index + 1));
      expect(all.filter(({ data }) => isTerminal(data))).toEqual([all.at(-1)]);
      return all.map(({ data }) => data.type);
    },
  };
}

/** Expects a refusal that says when to come back. */
export async function expectTryLater(response, status, code) {
  expect([response.status, (await response.json()).error.code]).toEqual([status, code]);
  expect(response.headers.get('retry-after')).toMatch(/^[1-9]\d*$/);
}
