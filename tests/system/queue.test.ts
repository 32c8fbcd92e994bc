import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { expectTryLater, startWeb, until } from '../support/load';
import { QUESTION } from '../support/mock-records';
import { startMockSources } from '../support/mock-sources';

const [ANN, BEN, CAT] = ['192.0.2.1', '192.0.2.2', '192.0.2.3'];

let sources;
beforeEach(async () => {
  sources = await startMockSources();
  sources.hold('clinicaltrials');
});
afterEach(() => sources.close());

/** A server with room for one run, which is held in mid-search. */
async function startBusy(env) {
  const web = await startWeb({ ...sources.env, RUNS_AT_ONCE: '1', PROXY_HOPS: '1', SEARCH_TIMEOUT: '120', ...env });
  const first = await web.ask(ANN);
  await until(sources.waiting);
  return { web, first };
}

describe('the queue', () => {
  it('tells each their place, takes turns, refuses when full, and lets a waiting run be stopped', async () => {
    const { web, first } = await startBusy({ QUEUE_LENGTH: '5', RUNS_PER_HOUR: '5' });
    const burst = [await web.ask(ANN), await web.ask(ANN), await web.ask(ANN)];
    // A refusal uses none of the allowance, or the second would be a 429.
    for (let n = 0; n < 2; n++)
      await expectTryLater(await web.post('/api/runs', { question: QUESTION }), 503, 'queue_full');
    const [bens, cats] = [await web.ask(BEN), await web.ask(CAT)];
    const messages = [{ role: 'user', content: QUESTION }];
    await expectTryLater(await web.post('/api/chat', { messages }, BEN), 503, 'queue_full');

    const places = async (ids) => (await Promise.all(ids.map(web.run))).map(({ place }) => place).join();
    await until(async () => (await places([burst[0], burst[1], bens, cats, burst[2]])) === '1,2,3,4,5');
    expect(await web.run(bens)).toMatchObject({ status: 'running', steps: [] });
    const stopped = await web.stopRun(burst[0]);
    expect([stopped.status, stopped.place]).toEqual(['stopped', undefined]);
    expect(await web.log(burst[0])).toEqual(['started', 'queued', 'stopped']);
    await until(async () => (await places([bens])) === '2');

    sources.release();
    expect((await web.log(first)).join()).toMatch(/^started,planned,.*complete$/);
    for (const id of [burst[1], bens, cats, burst[2]]) {
      expect((await web.log(id)).join()).toMatch(/^started,(queued,)+admitted,planned,.*complete$/);
    }
  });
});

describe('on SIGTERM the server', () => {
  async function startDraining(DRAIN_SECONDS) {
    const { web, first } = await startBusy({ DRAIN_SECONDS });
    const waiting = await web.ask(BEN);
    const exited = web.stop('SIGTERM');
    await until(() => web.output.stdout.includes('Waiting up to'));
    return { web, first, waiting, exited };
  }

  it('says so, admits nothing more, and lets the running run finish', async () => {
    const { web, first, waiting, exited } = await startDraining('600');
    const health = await fetch(`${web.origin}/api/health`);
    expect([health.status, (await health.json()).status]).toEqual([503, 'draining']);
    await expectTryLater(await web.post('/api/runs', { question: QUESTION }), 503, 'shutting_down');
    expect(await web.run(waiting)).toMatchObject({ status: 'failed', error: { code: 'interrupted' } });

    const stream = await fetch(`${web.origin}/api/runs/${first}/events`);
    sources.release();
    expect(await stream.text()).toContain('data: {"type":"complete"');
    expect((await exited).code).toBe(0);
  });

  it('waits no longer than it is set to', async () => {
    const { web, first } = await startBusy({ DRAIN_SECONDS: '1' });
    const stream = await fetch(`${web.origin}/api/runs/${first}/events`);
    expect((await web.stop('SIGTERM')).code).toBe(0);
    expect(await stream.text()).toMatch(/"code":"interrupted".*\n\n$/);
  });

  it('ends at once on a second signal', async () => {
    const { web, exited } = await startDraining('600');
    await until(() => !web.child.kill('SIGTERM'));
    expect((await exited).code).toBe(1);
  });
});
