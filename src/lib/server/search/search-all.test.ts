import { describe, expect, it, vi } from 'vitest';
import { madeUp } from './made-up-record';
import { searchAll } from './search-all';

const options = { limit: 5, signal: new AbortController().signal, timeoutMs: 5000 };
const giving = (name, records) => ({ name, search: vi.fn(async (_queries, context) => context.onRecords(records)) });

describe('searchAll', () => {
  it('merges and ranks without filtering, and tells empty from failed', async () => {
    const paper = madeUp({ ids: { pmid: '1' } });
    const sources = [
      giving('pubmed', [madeUp({ ids: { pmid: '2' }, title: 'Pebbles', text: '' }), paper]),
      giving('europepmc', [{ ...paper, source: 'europepmc' }]),
      giving('clinicaltrials', []),
      { name: 'web', search: () => Promise.reject(new Error('Blocked.')) },
    ];
    const result = await searchAll(sources, 'zorvatin', options);
    expect(result.evidence.map(({ id }) => id)).toEqual(['pmid:1', 'pmid:2']);
    expect(result.sources.map(({ status }) => status)).toEqual(['found', 'found', 'empty', 'failed']);
  });

  it("finds one server's preprints through Europe PMC", async () => {
    const preprints = ['biorxiv', 'medrxiv', 'medrxiv'].map((source, n) =>
      madeUp({ source, ids: { doi: `10.0000/${n}` } }),
    );
    const europePmc = giving('europepmc', preprints);
    const result = await searchAll([europePmc], 'zorvatin', { ...options, source: 'medRxiv', limit: 1 });
    expect(europePmc.search.mock.calls[0][0][0].kind).toBe('preprints');
    expect(result.evidence.map(({ id }) => id)).toEqual(['doi:10.0000/1']);
    expect(result.sources).toEqual([{ name: 'medrxiv', status: 'found', count: 1 }]);
  });

  it('names what is wrong with its input', async () => {
    const sources = [giving('pubmed', [])];
    await expect(searchAll(sources, 'zorvatin', { ...options, source: 'pubmud' })).rejects.toThrow(/"pubmud".*pubmed/);
    await expect(searchAll(sources, ' ', options)).rejects.toMatchObject({ code: 'empty_query' });
  });
});
