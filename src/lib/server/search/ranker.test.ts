import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { madeUp } from './made-up-record';
import { createRanker } from './ranker';

const QUERY = 'Can zorvatin treat glimmer fever?';
const titled = (title, text = '') => madeUp({ id: title, source: 'web', title, text });

/** Takes every text to mean the same, but those about pebbles. */
function fakeEmbedder(delayMs = 0) {
  const cache = new Map();
  return {
    ready: true,
    cached: (text) => cache.get(text),
    embed: vi.fn(async (texts) => {
      if (delayMs) await new Promise((resolve) => setTimeout(resolve, delayMs));
      for (const text of texts) cache.set(text, Float32Array.from(/pebble/i.test(text) ? [0, 1] : [1, 0]));
      return texts.map((text) => cache.get(text));
    }),
  };
}

afterEach(() => vi.useRealTimers());

describe('score', () => {
  it('puts a title match above a passing mention, above half a match, above none', async () => {
    const records = [
      titled("Zorvatin in Glimmer's fevers"),
      titled('A survey', 'Zorvatin is used in glimmer fever.'),
      titled('A survey', 'Zorvatin is blue.'),
      titled('Pebbles'),
    ];
    const [first, second, third, last] = await createRanker().score(QUERY, records);
    expect([first > second, second > third, third > last, last]).toEqual([true, true, true, 0]);
  });

  it('matches other forms of a word', async () => {
    const records = ['Depression', 'Depressive', 'Depressed'].map((title) => titled(title));
    const [exact, ...others] = await createRanker().score('depression', records);
    expect(others).toEqual([exact, exact]);
  });

  it('stays between 0 and 1 for any text', async () => {
    const text = fc.oneof(fc.string({ unit: 'binary' }), fc.constant(QUERY));
    const property = fc.asyncProperty(text, fc.array(text), async (query, titles) => {
      const scores = await createRanker(fakeEmbedder()).score(
        query,
        titles.map((title) => titled(title)),
      );
      expect(scores.filter((score) => score >= 0 && score <= 1)).toHaveLength(titles.length);
    });
    await fc.assert(property, { seed: 7 });
  });

  it('ranks by meaning where no word is shared', async () => {
    const [near, far] = await createRanker(fakeEmbedder()).score(QUERY, [titled('Shimmer pyrexia'), titled('Pebbles')]);
    expect(near).toBeGreaterThan(far);
  });

  it('ranks by wording while the model loads, or when it fails', async () => {
    const records = [titled('Zorvatin'), titled('Pebbles')];
    const lexical = await createRanker().score(QUERY, records);
    const failing = { ...fakeEmbedder(), embed: () => Promise.reject(new Error('Gone.')) };
    for (const embedder of [{ ...fakeEmbedder(), ready: false }, failing]) {
      expect(await createRanker(embedder).score(QUERY, records)).toEqual(lexical);
    }
  });

  it('embeds the best first within its budget, scores the rest alike, and spends nothing when asked again', async () => {
    vi.useFakeTimers();
    const embedder = fakeEmbedder(70);
    const ranker = createRanker(embedder, 100);
    const records = [titled('Pebbles'), ...Array.from({ length: 30 }, (_, n) => titled(`Zorvatin ${n}`))];
    const scoring = ranker.score(QUERY, records);
    await vi.advanceTimersByTimeAsync(100);
    const scores = await scoring;

    expect(embedder.embed.mock.calls.flat(2)).not.toContain('Pebbles ');
    expect(scores.at(-1)).toBeCloseTo(scores[1]);
    embedder.embed.mockClear();
    await ranker.score(QUERY, records);
    expect(embedder.embed).not.toHaveBeenCalled();
  });

  it('rejects once stopped', async () => {
    await expect(createRanker().score(QUERY, [], AbortSignal.abort(new Error('Stopped.')))).rejects.toThrow('Stopped.');
  });
});

describe('nearDuplicates', () => {
  const story =
    'A trial in 40 adults found that zorvatin eased glimmer fever within days, doctors in the capital said.';
  const page = (id, text, more) => madeUp({ id, source: 'web', text, ...more });

  it('drops each copy of a story once, for the fullest', async () => {
    const pages = [page('a', story), page('b', `${story} Today.`), page('c', story)];
    expect(await createRanker().nearDuplicates(pages)).toEqual([
      ['b', 'a'],
      ['b', 'c'],
    ]);
  });

  it('needs the model to pair a rewording', async () => {
    const pages = [page('a', story), page('b', story.replace('doctors', 'medics').replace('eased', 'cut'))];
    expect(await createRanker().nearDuplicates(pages)).toEqual([]);
    expect(await createRanker(fakeEmbedder()).nearDuplicates(pages)).toEqual([['a', 'b']]);
  });

  it.each([
    ['has an id', page('b', story, { ids: { pmid: '1' } })],
    ['gives another number', page('b', story.replace('40', '400'))],
    ['denies the finding', page('b', story.replace('eased', 'never eased'))],
  ])('leaves a record that %s', async (_, other) => {
    expect(await createRanker(fakeEmbedder()).nearDuplicates([page('a', story), other])).toEqual([]);
  });
});
