import { expect, onTestFinished, test } from 'vitest';
import { runCli, startApp } from '../support/app';
import { postJson, research, startRun } from '../support/app-client';
import { QUESTION } from '../support/mock-records';
import { startMockSources } from '../support/mock-sources';

test('the metrics and the log follow runs, requests, streams and the queue', async () => {
  const sources = await startMockSources();
  const app = await startApp({ ...sources.env, RUNS_AT_ONCE: '1' });
  onTestFinished(() => Promise.all([app.stop('SIGKILL'), sources.close()]));
  async function scrape() {
    const text = await (await fetch(`${app.origin}/metrics`)).text();
    const lines = [...text.matchAll(/^(?:deepcritical_)?([^#\n]+) (\S+)$/gm)];
    return Object.fromEntries(lines.map(([, name, value]) => [name, Number(value)]));
  }

  sources.down.add('clinicaltrials');
  const done = await research(app.origin, { question: QUESTION });
  sources.hold('europepmc');
  const held = await startRun(app.origin, { question: 'Can zorvatinib treat asthma?' });
  const queued = await startRun(app.origin, { question: 'Can zorvatinib treat gout?' });
  const stream = await fetch(`${app.origin}/api/runs/${held.id}/events`);
  expect(await scrape()).toMatchObject({ runs_in_progress: 1, queue_length: 1, open_streams: 1 });

  for (const { id } of [queued, held]) await postJson(`${app.origin}/api/runs/${id}/stop`, {});
  await stream.text();
  await expect.poll(scrape, { timeout: 20_000 }).toMatchObject({
    'runs_total{status="complete"}': 1,
    'runs_total{status="stopped"}': 2,
    'runs_total{status="dropped"}': 0,
    'run_duration_seconds_count{status="complete"}': 1,
    'source_requests_total{source="Europe PMC",outcome="ok"}': expect.any(Number),
    'source_requests_total{source="ClinicalTrials.gov",outcome="unavailable"}': expect.any(Number),
    runs_in_progress: 0,
    queue_length: 0,
    open_streams: 0,
    process_resident_memory_bytes: expect.any(Number),
    nodejs_eventloop_lag_p99_seconds: expect.any(Number),
  });

  const { stderr } = await app.stop();
  const lines = stderr.match(/^\{.*/gm).map((line) => JSON.parse(line));
  expect(lines.filter(({ run }) => run === done.id)).toMatchObject([
    { level: 'info', msg: 'Run started' },
    { msg: 'Run ended', status: 'complete', seconds: expect.any(Number), failedSources: ['clinicaltrials'] },
  ]);
  expect(stderr).not.toMatch(/zorvatinib/i);
});

test("a command's progress has no log lines in it", async () => {
  const { code, stderr } = await runCli(['ask', 'Hello']);
  expect([code, stderr]).toEqual([0, expect.not.stringContaining('"msg"')]);
});
