import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { skipWithoutData } from '../../../../../tests/support/real-data';
import { madeUp } from '../made-up-record';
import { createRanker } from '../ranker';
import { createEmbedder } from './embedder';

const folder = mkdtempSync(join(tmpdir(), 'embedder-'));
afterAll(() => rmSync(folder, { recursive: true }));

function start(library) {
  const log = { info: vi.fn(), warn: vi.fn() };
  const embedder = createEmbedder({ cacheDir: folder, log, library });
  onTestFinished(() => embedder.close());
  return { embedder, log };
}

function libraryWith(name, pipeline) {
  const path = join(folder, `${name}.cjs`);
  writeFileSync(path, `exports.env = {}; let calls = 0; exports.pipeline = ${pipeline};`);
  return path;
}

describe('the embedder, over a stand-in library', () => {
  it('embeds in its worker, each text once', async () => {
    const { embedder } = start(libraryWith('counting', 'async () => async () => ({ data: Float32Array.of(++calls) })'));
    await expect(embedder.embed(['a'])).rejects.toThrow('not ready');
    expect(await embedder.load()).toBe(true);
    await embedder.embed(['a']);
    expect((await embedder.embed(['b', 'a', 'c'])).map(([call]) => call)).toEqual([2, 1, 3]);
  });

  it.each([
    ['is not installed', join(folder, 'absent.cjs'), 'Cannot find'],
    [
      'cannot fetch the model',
      libraryWith('offline', 'async () => { throw new Error("fetch failed") }'),
      'fetch failed',
    ],
  ])('says once that the library %s', async (_, library, reason) => {
    const { embedder, log } = start(library);
    expect([await embedder.load(), embedder.ready]).toEqual([false, false]);
    expect(log.warn.mock.calls).toEqual([[expect.stringContaining(reason)]]);
  });

  it('rejects what is waiting when the worker fails', async () => {
    const { embedder } = start(libraryWith('failing', 'async () => async () => { throw new Error("no memory") }'));
    await embedder.load();
    await expect(embedder.embed(['a'])).rejects.toThrow('has stopped');
    expect(embedder.ready).toBe(false);
  });

  it('closes quietly during a download that never ends', async () => {
    const { embedder, log } = start(libraryWith('stuck', '() => new Promise(() => setInterval(() => {}, 1000))'));
    const loading = embedder.load();
    await embedder.close();
    expect(await loading).toBe(false);
    expect(log.warn).not.toHaveBeenCalled();
  });
});

describe.skipIf(skipWithoutData('the real embedding model, which is a download'))('the real model', () => {
  it('ranks by meaning, and closes in mid-inference without taking the process down', async () => {
    const { embedder } = start();
    expect(await embedder.load()).toBe(true);
    const records = ['Lowering hypertension', 'Mending a broken ankle'].map((title) => madeUp({ title, text: '' }));
    const [near, far] = await createRanker(embedder, 30_000).score('high blood pressure', records);
    expect(near).toBeGreaterThan(far + 0.1);

    const busy = embedder.embed(Array.from({ length: 500 }, (_, n) => `Text ${n}. `.repeat(30))).catch(String);
    await new Promise((resolve) => setTimeout(resolve, 100));
    await embedder.close();
    expect(await busy).toContain('has stopped');
  });
});
