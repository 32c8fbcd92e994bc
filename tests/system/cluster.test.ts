import { afterEach, beforeEach, expect, it, onTestFinished } from 'vitest';
import { runCli, spawnCli } from '../support/app';
import { expectTryLater, startWeb, until } from '../support/load';
import { QUESTION } from '../support/mock-records';
import { startMockSources } from '../support/mock-sources';
import { startModelServer } from '../support/model-server';
import { describePostgres, freshDatabase, query } from '../support/postgres';

it('a worker without PostgreSQL says what it needs', async () => {
  expect(await runCli(['worker'])).toMatchObject({ code: 1, stderr: expect.stringContaining('Set DATABASE_URL') });
});

describePostgres('web processes and workers', () => {
  const SLOW = { timeout: 180_000 };
  let sources, env;
  beforeEach(async () => {
    sources = await startMockSources();
    sources.hold('clinicaltrials');
    env = { ...sources.env, DATABASE_URL: await freshDatabase(), SEARCH_TIMEOUT: '120', PROXY_HOPS: '1' };
  });
  afterEach(() => sources.close());

  const sql = (text, values) => query(env.DATABASE_URL, text, values);
  const ownedBy = async ({ child }) =>
    (await sql(`select id from runs where status = 'running' and owner_pid = $1`, [child.pid])).map(({ id }) => id);

  async function startWorker(more = {}) {
    const worker = spawnCli(['worker'], { env: { ...env, ...more } });
    onTestFinished(() => void worker.child.kill('SIGKILL'));
    await worker.waitFor('stdout', /taking runs/);
    return worker;
  }

  /** One web process, and one worker whose run is held in mid-search. */
  async function startAtWork() {
    const [web, worker] = await Promise.all([startWeb(env), startWorker()]);
    const id = await web.ask();
    await until(async () => sources.waiting() && (await ownedBy(worker)).includes(id));
    return { web, worker, id };
  }

  it('finish every run although one worker is killed', SLOW, async () => {
    env.RUNS_AT_ONCE = '3';
    const [one, other, doomed, survivor] = await Promise.all([
      startWeb(env),
      startWeb(env),
      startWorker(),
      startWorker(),
    ]);
    const ids = await Promise.all(Array.from({ length: 10 }, (_, n) => (n % 2 ? one : other).ask(`192.0.2.${n}`)));
    const logs = Promise.all(ids.map((id, n) => (n % 2 ? other : one).log(id)));
    await until(async () => {
      const runs = await Promise.all(ids.map(one.run));
      const places = runs.flatMap(({ place }) => place ?? []);
      return runs.filter(({ evidence }) => evidence.length).length === 6 && places.sort().join() === '1,2,3,4';
    });
    const lost = await ownedBy(doomed);
    expect([lost.length, (await ownedBy(survivor)).length]).toEqual([3, 3]);

    doomed.child.kill('SIGKILL');
    await doomed.exited;
    sources.release();
    expect((await logs).map((types) => types.at(-1))).toEqual(ids.map(() => 'complete'));
    const runs = await Promise.all(ids.map(other.run));
    const restarted = runs.filter(({ notices }) => notices.some(({ code }) => code === 'restarted'));
    expect(restarted.map(({ id }) => id).sort()).toEqual(lost.sort());
    const outcome = ({ evidence, report, assessments }) => [evidence.length, report.verdict.label, assessments.length];
    for (const run of runs) expect(outcome(run)).toEqual(outcome(runs[0]));
    await until(async () => !(await sql('select id from pgboss.job')).length);
  });

  it('keep out a worker that was only stalled, once its run has gone to another', SLOW, async () => {
    const { web, worker, id } = await startAtWork();
    worker.child.kill('SIGSTOP');
    const successor = await startWorker();
    await until(async () => (await web.run(id)).notices.length && (await web.run(id)).evidence.length);
    expect(await ownedBy(worker)).toEqual([]);
    sources.release();
    worker.child.kill('SIGCONT');
    const after = (await web.log(id)).join().split('restarted,')[1].split(',');
    const fresh = await web.log(await web.ask());
    const count = (types) => ['planned', 'assessed', 'complete'].map((type) => types.filter((each) => each === type));
    expect(count(after)).toEqual(count(fresh));
    for (const { child } of [worker, successor]) expect(child.exitCode).toBe(null);
  });

  it('stop the work from any process, also after the listening connections were cut', SLOW, async () => {
    const { web, id } = await startAtWork();
    const others = 'from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()';
    const listening = `${others} and query like 'listen %'`;
    const cut = (await sql(`select pid, pg_terminate_backend(pid) ${listening}`)).map(({ pid }) => pid);
    expect(cut).toHaveLength(2);
    await until(async () => (await sql(`select pid ${listening} and pid <> all($1)`, [cut])).length === 2);
    expect((await web.stopRun(id)).status).toBe('stopped');
    await until(() => !sources.waiting());
    expect((await web.log(id)).at(-1)).toBe('stopped');
  });

  it('hand a run back on SIGTERM, and give it up after three tries', SLOW, async () => {
    const [web, ...workers] = await Promise.all([startWeb(env), ...[1, 2, 3, 4].map(() => startWorker())]);
    const id = await web.ask();
    for (const signal of ['SIGTERM', 'SIGKILL', 'SIGKILL']) {
      const owners = () => Promise.all(workers.map(ownedBy));
      const worker = await until(async () => workers[(await owners()).findIndex((ids) => ids.length)]);
      workers.splice(workers.indexOf(worker), 1);
      worker.child.kill(signal);
      await worker.exited;
    }
    expect((await web.log(id)).filter((type) => type === 'restarted')).toHaveLength(2);
    expect((await web.run(id)).error.code).toBe('interrupted');
  });

  it("keep a visitor's key, and its run, in the web process", SLOW, async () => {
    const model = await startModelServer();
    onTestFinished(model.close);
    Object.assign(env, model.env);
    const { web } = await startAtWork();
    const apiKey = 'sk-made-up-for-this-test';
    const id = await web.ask(undefined, { mode: 'simple', model: { provider: 'openai', apiKey } });
    await until(() => model.requests.some(({ key }) => key === apiKey));
    expect(await ownedBy(web)).toEqual([id]);

    const dump = async () => {
      const names = await sql(`select format('%I.%I', schemaname, relname) as name from pg_stat_user_tables`);
      return JSON.stringify(
        await sql(names.map(({ name }) => `select row::text from ${name} as row`).join(' union all ')),
      );
    };
    const during = await dump();
    sources.release();
    expect((await web.log(id)).at(-1)).toBe('complete');
    for (const text of [during, await dump()]) {
      expect(text).toContain(id);
      expect(text).not.toMatch(/sk-made-up|192\.0\.2/);
    }
  });

  it('with no worker, do the runs themselves, under one allowance', SLOW, async () => {
    sources.release();
    env.RUNS_PER_HOUR = '2';
    const [one, other] = await Promise.all([startWeb(env), startWeb(env)]);
    const first = await one.ask();
    expect((await other.log(first)).at(-1)).toBe('complete');
    const { conversationId, topic } = await one.run(first);
    const followUp = await other.ask(undefined, { question: 'Is it safe?', conversationId });
    await one.log(followUp);
    expect(await one.run(followUp)).toMatchObject({ status: 'complete', topic: { drug: topic.drug } });
    await expectTryLater(await one.post('/api/runs', { question: QUESTION }), 429, 'too_many_runs');

    const { code, stderr } = await runCli(['ask', QUESTION], { env });
    expect([code, await sql('select is_job from runs where id = $1', [/Run: (\w+)/.exec(stderr)[1]])]).toEqual([
      0,
      [{ is_job: 0 }],
    ]);
  });
});
