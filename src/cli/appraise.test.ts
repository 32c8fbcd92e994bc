import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { afterAll, expect, it } from 'vitest';
import { appraiseFile } from './appraise';

const folder = mkdtempSync(join(tmpdir(), 'appraise-'));
afterAll(() => rmSync(folder, { recursive: true }));

const line = (title) => JSON.stringify({ intervention: 'a', comparator: 'b', outcome: 'c', studies: [{ title }] });
const echo = ({ studies }) => ({ answer: studies[0].title, studies: [] });

async function run(content) {
  const file = join(folder, 'input.jsonl');
  writeFileSync(file, content);
  const replies = [];
  const write = (chunk, _, done) => (replies.push(JSON.parse(chunk)), setImmediate(done));
  return { code: await appraiseFile(file, echo, new Writable({ write, highWaterMark: 1 })), replies };
}

const TEXT = `${line('é')}\r\n\r\n  \r\n${line('β\u2028')}`;

it.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a BOM', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['UTF-16 with no BOM', Buffer.from(TEXT, 'utf16le')],
])('reads %s, skipping blank lines', async (_, bytes) => {
  const { code, replies } = await run(bytes);
  expect([code, ...replies.map(({ answer }) => answer)]).toEqual([0, 'é', 'β\u2028']);
});

it('reads a line that spans many chunks', async () => {
  const title = 'é€'.repeat(60_000);
  expect((await run(`${line(title)}\n`)).replies[0].answer).toBe(title);
});

it('names each bad line and its cause, and goes on', async () => {
  const lines = ['{"intervention":', '', '{"intervention":"a","comparator":"b","studies":[3]}', line('é'), line('ok')];
  const { code, replies } = await run(Buffer.from(lines.join('\n'), 'latin1'));
  expect(code).toBe(1);
  expect(replies).toMatchObject([
    { error: { code: 'invalid_json', message: expect.stringMatching(/^Line 1: /) } },
    {
      error: { code: 'invalid_input', message: expect.stringMatching(/^Line 3: outcome is missing; studies\.0 must/) },
    },
    { error: { code: 'invalid_encoding', message: expect.stringMatching(/^Line 4: /) } },
    { answer: 'ok' },
  ]);
});

it('says why a file cannot be read', async () => {
  await expect(appraiseFile(join(folder, 'absent'), echo, new Writable())).rejects.toThrow(
    /absent\. There is no such file/,
  );
});
