import { describe, expect, it, vi } from 'vitest';
import { gather } from './gather';
import { madeUp } from './made-up-record';

const query = { drug: ['zorvatin'], kind: 'any', limit: 5 };
const record = madeUp({ ids: { pmid: '1' } });
const options = (more) => ({ signal: new AbortController().signal, timeoutMs: 5000, onRecords: vi.fn(), ...more });
const answering = (name) => ({
  name,
  async search(_queries, context) {
    context.onRecords([record]);
    context.onRecords([record]);
    context.onQuery({ source: name, query: 'zorvatin', hits: 1 });
  },
});
const hanging = (name) => ({
  name,
  search(_queries, context) {
    this.context = context;
    return new Promise(() => {});
  },
});

describe('gather', () => {
  it('counts distinct records and keeps the queries sent', async () => {
    expect(await gather([answering('pubmed')], [query], options())).toEqual([
      { name: 'pubmed', count: 1, queries: [{ source: 'pubmed', query: 'zorvatin', hits: 1 }] },
    ]);
  });

  it('gives a source only the queries meant for it, and no outcome without one', async () => {
    const [pubmed, web] = ['pubmed', 'web'].map((name) => ({ name, search: vi.fn(async () => {}) }));
    const own = { ...query, sources: ['pubmed'] };
    const outcomes = await gather([pubmed, web], [own, { ...query, sources: ['europepmc'] }], options());
    expect(outcomes.map(({ name }) => name)).toEqual(['pubmed']);
    expect(pubmed.search.mock.calls[0][0]).toEqual([own]);
    expect(web.search).not.toHaveBeenCalled();
  });

  it('keeps what a source found before it threw', async () => {
    const broken = {
      name: 'web',
      search(_queries, context) {
        context.onRecords([record]);
        throw new Error('Blocked.');
      },
    };
    const outcomes = await gather([broken, answering('pubmed')], [query], options());
    expect(outcomes.map(({ count, error }) => [count, error])).toEqual([
      [1, 'Blocked.'],
      [1, undefined],
    ]);
  });

  it('gives up on a source that ignores its signal, and hears nothing from it afterwards', async () => {
    const web = hanging('web');
    const settled = [];
    const given = options({ timeoutMs: 20, onSettled: ({ name }) => settled.push(name) });
    const [outcome] = await gather([web, answering('pubmed')], [query], given);
    web.context.onRecords([record]);
    web.context.onQuery({ source: 'web', query: 'late' });

    expect(outcome).toEqual({ name: 'web', count: 0, queries: [], error: 'No answer within 0.02 s.' });
    expect(settled).toEqual(['pubmed', 'web']);
    expect(web.context.signal.aborted).toBe(true);
    expect(given.onRecords).not.toHaveBeenCalledWith('web', expect.anything());
  });

  it('rejects when stopped, and stops the sources without calling them failed', async () => {
    const web = hanging('web');
    const controller = new AbortController();
    const given = options({ signal: controller.signal, onSettled: vi.fn() });
    const gathering = gather([web], [query], given);
    controller.abort(new Error('Stopped.'));

    await expect(gathering).rejects.toThrow('Stopped.');
    await expect(gather([], [query], given)).rejects.toThrow('Stopped.');
    expect(web.context.signal.aborted).toBe(true);
    expect(given.onSettled).not.toHaveBeenCalled();
  });
});
