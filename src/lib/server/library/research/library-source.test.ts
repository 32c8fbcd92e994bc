import { rmSync } from 'node:fs';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { tempFolder } from '../../../../../tests/support/app';
import { preprint } from '../../../../../tests/support/library-records';
import { describeBoth } from '../../../../../tests/support/postgres';
import { openLibrary } from '../library';
import { librarySource } from './library-source';
import { createLocalSources } from './local-sources';
import { MeaningIndex } from './meaning';

const TOPIC = { drug: ['zorbamide', 'ZB-1'], condition: ['quill fever'], kind: 'any', limit: 10 };
const RECORDS = [
  preprint(1, { title: 'ZB-1 in quill fever: a randomised trial', date: '2019' }),
  preprint(2, { title: 'Zorbamide and quill fevers in mice' }),
  preprint(3, { title: 'A zorb analogue in feather pyrexia' }),
  preprint(4, { title: 'Soil' }),
];

describeBoth('the library as a source', (freshUrl) => {
  let folder, library;
  beforeEach(async () => (library = await openLibrary((folder = tempFolder()), await freshUrl())));
  afterEach(async () => {
    await library.close();
    rmSync(folder, { recursive: true });
  });

  async function ask(source, query) {
    const found = [];
    const onRecords = (records) => found.push(...records.map(({ ids }) => Number(ids.doi.at(-1))));
    await source.search([{ ...TOPIC, ...query }], { signal: new AbortController().signal, onRecords, onQuery() {} });
    return found.sort();
  }

  /** Texts about a fever point one way, and all others at right angles to it. */
  function fakeEmbedder() {
    const embedder = {
      ready: true,
      texts: 0,
      embed: async (texts) =>
        texts.map((text) => {
          embedder.texts += 1;
          return Float32Array.from({ length: 16 }, (_, n) => (/fever|pyrexia/.test(text) || n % 2 ? 0.25 : -0.25));
        }),
    };
    return embedder;
  }

  it('matches names, kinds and years, and reads words meant for PubMed', async () => {
    await library.put(RECORDS);
    const source = librarySource(library);
    expect(await ask(source, {})).toEqual([1, 2]);
    expect(await ask(source, { kind: 'trials' })).toEqual([1]);
    expect(await ask(source, { kind: 'results' })).toEqual([]);
    expect(await ask(source, { years: { from: 2020 } })).toEqual([2]);
    expect(await ask(source, { text: '(zorbamide[mh] mice' })).toEqual([2]);
  });

  it('finds by meaning a record without the keywords, and embeds each version once', async () => {
    await library.put(RECORDS);
    const embedder = fakeEmbedder();
    await new MeaningIndex(library.vectors, embedder).catchUp();
    const restarted = new MeaningIndex(library.vectors, embedder);
    await restarted.catchUp();
    expect(embedder.texts).toBe(4);
    expect(await ask(librarySource(library, restarted), {})).toEqual([1, 2, 3]);

    await library.put([preprint(4, { title: 'A pyrexia after all', date: '2022-01-01' })]);
    await restarted.catchUp();
    expect(await ask(librarySource(library, restarted), {})).toEqual([1, 2, 3, 4]);
  });

  it('answers by keyword when the model hangs', async () => {
    await library.put(RECORDS);
    const embedder = fakeEmbedder();
    const meaning = new MeaningIndex(library.vectors, embedder);
    await meaning.catchUp();
    embedder.embed = () => new Promise(() => {});
    expect(await ask(librarySource(library, meaning), {})).toEqual([1, 2]);
  });

  it('is one source with the attachments, and none when both are empty', async () => {
    const attached = { name: 'library', search: async (_, { onRecords }) => onRecords([{ ids: { doi: '9' } }]) };
    const attachments = { sourcesOf: async (id) => (id === 'mine' ? [attached] : []) };
    const local = createLocalSources({ library, attachments, log: console });
    const askAll = async (request) => Promise.all((await local.of(request)).map((source) => ask(source, {})));
    expect(await askAll({})).toEqual([]);
    await library.put(RECORDS);
    expect(await askAll({ conversationId: 'mine' })).toEqual([[1, 2, 9]]);
    expect(await askAll({ conversationId: 'mine', limits: { attachedOnly: true } })).toEqual([[9]]);
    expect(await askAll({ conversationId: 'other', limits: { attachedOnly: true } })).toEqual([]);
  });
});
