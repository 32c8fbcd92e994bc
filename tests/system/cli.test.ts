import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { runSchema } from '$lib/domain/run';
import { version } from '../../package.json';
import { runCli, startApp, tempFolder } from '../support/app';
import { startSources } from '../support/app-sources';

const question = 'Can ketamine treat depression?';
const folder = tempFolder();
afterAll(() => rmSync(folder, { recursive: true }));

/** One line, so no stack trace. */
function expectRefusal({ code, stdout, stderr }, message) {
  expect(stderr).toMatch(message);
  expect([code, stdout, stderr.trim().split('\n').length]).toEqual([1, '', 1]);
}

describe('deepcritical', () => {
  it('gives its version and its commands', async () => {
    expect(await runCli(['--version'])).toMatchObject({ code: 0, stdout: `${version}\n` });
    expect((await runCli(['--help'])).stdout).toMatch(/serve[^]*ask[^]*search[^]*appraise/);
  });

  it.each([
    [['ask', ' '], {}, /question is empty/],
    [['ask', question, '--mode', 'quick'], {}, /simple or advanced/],
    [['search', 'zorbamine', '--source', 'gossip'], {}, /no source called "gossip"/],
    [['search', 'zorbamine', '--limit', '0'], {}, /--limit must be/],
    [['appraise', 'missing.jsonl'], {}, /missing\.jsonl/],
    [['serve'], { PORT: 'eighty' }, /setting PORT/],
  ])('refuses %j in plain words', async (args, env, message) => {
    expectRefusal(await runCli(args, { env }), message);
  });
});

describe('serve', () => {
  it('says when its port is taken', async () => {
    const app = await startApp();
    onTestFinished(() => app.stop());
    expectRefusal(await runCli(['serve'], { env: { PORT: new URL(app.origin).port } }), /Port \d+ is already in use/);
  });

  it('says when its data folder is unusable', async () => {
    const file = join(folder, 'file');
    writeFileSync(file, '');
    expectRefusal(await runCli(['serve'], { env: { DATA_DIR: file } }), /is a file, not a folder. Set DATA_DIR/);
  });
});

describe('ask', () => {
  it('prints progress on stderr and the report alone on stdout, in several processes at once', async () => {
    const env = { DATA_DIR: join(folder, 'new') };
    const [plain, json] = await Promise.all([
      runCli(['ask', ...question.split(' '), '--offline'], { env }),
      runCli(['ask', question, '--offline', '--json'], { env }),
    ]);
    expect([plain.code, json.code]).toEqual([0, 0]);
    expect(plain.stderr).toMatch(/\[searching\][^]*\[judging\][^]*\[reporting\]/);
    expect(plain.stdout.trim()).toBe(runSchema.parse(JSON.parse(json.stdout)).report.markdown.trim());
  });

  it('exits 1 and still prints the run when it fails', async () => {
    const { code, stdout, stderr } = await runCli(['ask', 'Can loratadine treat gout?', '--json']);
    const run = JSON.parse(stdout);
    expect([code, run.status]).toEqual([1, 'failed']);
    expect(stderr).toContain(run.error.message);
  });
});

describe('search', () => {
  it('prints all of a long result, and no control character', async () => {
    const abstractText = 'Zorbamine was given to volunteers. '.repeat(10_000).trim();
    const paper = { id: '1', source: 'MED', pmid: '1', title: 'Zorbamine \u001b[2J in glim fever', abstractText };
    const { env, close } = await startSources(() => ({ hitCount: 1, resultList: { result: [paper] } }));
    onTestFinished(close);
    const args = ['search', 'zorbamine', '--source', 'europepmc'];

    expect(JSON.parse((await runCli([...args, '--json'], { env })).stdout)).toMatchObject({
      query: 'zorbamine',
      evidence: [{ ids: { pmid: '1' }, text: abstractText }],
      sources: [{ name: 'europepmc', status: 'found', count: 1 }],
    });
    const { code, stdout } = await runCli(args, { env });
    expect([code, stdout.includes('in glim fever'), stdout.includes('\u001b')]).toEqual([0, true, false]);
  });

  it('exits 1 and names the sources when none answers', async () => {
    const { code, stdout, stderr } = await runCli(['search', 'zorbamine', '--json']);
    expect(new Set(JSON.parse(stdout).sources.map(({ status }) => status))).toEqual(new Set(['failed']));
    expect([code, stderr]).toEqual([1, expect.stringContaining('PubMed: failed')]);
  });
});

describe('appraise', () => {
  it('answers line for line, and exits 1 for a broken one', async () => {
    const abstract = 'In this randomised trial, zorbamine significantly reduced mortality compared with placebo.';
    const studies = [{ title: 'Zorbamine for glim fever', abstract }];
    const line = JSON.stringify({ intervention: 'zorbamine', comparator: 'placebo', outcome: 'mortality', studies });
    const { code, stdout } = await runCli(['appraise', '-'], { input: `{broken\n${line}\n` });
    expect(code).toBe(1);
    expect(
      stdout
        .trim()
        .split('\n')
        .map((reply) => JSON.parse(reply)),
    ).toMatchObject([{ error: { code: 'invalid_json' } }, { studies: [{ design: 'rct', direction: 'lower' }] }]);
  });
});
