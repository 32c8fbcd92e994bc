import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { madeUp } from './made-up-record';
import { EvidencePool } from './pool';

const NCT = 'NCT00000001';
const poolOf = (...records) => {
  const pool = new EvidencePool();
  for (const record of records) pool.add([record]);
  return pool;
};
const idsOf = (...records) =>
  poolOf(...records)
    .all()
    .map(({ id }) => id);

describe('EvidencePool', () => {
  it('makes one record of a paper from three sources, with the best of each', () => {
    const doi = '10.0000/a';
    const pool = poolOf(
      madeUp({ source: 'web', ids: { doi }, title: 'Zorvatin - Some Site', authors: [], text: 'Snippet. '.repeat(20) }),
      madeUp({
        source: 'europepmc',
        ids: { pmid: '1', doi },
        date: '2020-01-01',
        text: 'The whole abstract.',
        mesh: ['A'],
        flags: ['concern'],
      }),
      madeUp({ ids: { pmid: '1' }, text: 'Short.', mesh: ['B'], flags: ['retracted'] }),
    );
    expect(pool.all()).toEqual([
      madeUp({
        id: `doi:${doi}`,
        ids: { pmid: '1', doi },
        text: 'The whole abstract.',
        mesh: ['A', 'B'],
        flags: ['concern', 'retracted'],
        foundIn: ['web', 'europepmc', 'pubmed'],
      }),
    ]);
    expect([pool.found, pool.duplicates]).toEqual([3, 2]);
  });

  it('matches by title, first author and year, whatever their punctuation', () => {
    const paper = madeUp({ ids: { pmid: '1' }, authors: ['Exämple AB'] });
    const copy = { ids: { doi: '10.0000/a' }, title: 'ZORVATIN for Glimmer-Fever.', date: '2020-05' };
    expect(idsOf(paper, madeUp(copy))).toHaveLength(1);
    for (const other of [{ date: '2021' }, { authors: ['Other A'] }, { authors: [] }]) {
      expect(idsOf(paper, madeUp({ ...copy, ...other }))).toHaveLength(2);
    }
  });

  it.each([
    [{ pmid: '1' }, { pmid: '2' }],
    [
      { pmid: '1', doi: '10.0000/a' },
      { pmid: '2', doi: '10.0000/a' },
    ],
    [
      { pmid: '1', doi: '10.0000/a' },
      { pmid: '1', doi: '10.0000/b' },
    ],
    [
      { pmid: '1', nct: NCT },
      { doi: '10.0000/a', nct: 'NCT00000002' },
    ],
  ])('keeps %o and %o apart, each under its own id', (a, b) => {
    expect(new Set(idsOf(madeUp({ ids: a }), madeUp({ ids: b }))).size).toBe(2);
  });

  it('keeps a paper and its registry entry, and merges a web hit on the entry', () => {
    const page = madeUp({ source: 'web', ids: { nct: NCT }, url: `https://registry.example/${NCT}` });
    const entry = madeUp({ source: 'clinicaltrials', ids: { nct: NCT } });
    const pool = poolOf(page, madeUp({ ids: { pmid: '1', nct: NCT } }), entry);
    expect(pool.all().map(({ source }) => source)).toEqual(['clinicaltrials', 'pubmed']);
  });

  it('keeps a preprint beside its paper and links it, whichever came first', () => {
    const preprint = madeUp({ source: 'medrxiv', ids: { doi: '10.0000/pre' }, flags: ['preprint'] });
    const paper = madeUp({ ids: { pmid: '1' } });
    for (const pool of [poolOf(preprint, paper), poolOf(paper, preprint)]) {
      expect(pool.get(preprint.id).publishedAs).toEqual({ pmid: '1' });
      expect(pool.get(paper.id)).toEqual(paper);
    }
    expect(poolOf(preprint).add([paper]).changed).toHaveLength(2);
  });

  it('merges two records that a third one bridges', () => {
    const pool = poolOf(madeUp({ ids: { doi: '10.0000/a' }, title: 'A' }), madeUp({ ids: { pmid: '1' } }));
    const { changed, replaced } = pool.add([madeUp({ ids: { pmid: '1', doi: '10.0000/a' } })]);
    expect([changed.map(({ id }) => id), replaced]).toEqual([['doi:10.0000/a'], ['pmid:1']]);
    expect(pool.get('pmid:1')).toBe(changed[0]);
  });

  it('reports no change for a copy that adds nothing', () => {
    const poorer = madeUp({ ids: { pmid: '1' }, text: '' });
    expect(poolOf(madeUp({ ids: { pmid: '1' } })).add([poorer])).toEqual({ changed: [], replaced: [] });
  });

  it('folds a near duplicate, which then stays folded', () => {
    const [a, b] = ['a', 'b'].map((key) => madeUp({ id: `web:${key}`, source: 'web', authors: [] }));
    const pool = poolOf(a, b);
    expect(pool.fold(b.id, a.id).replaced).toEqual([a.id]);
    expect(pool.add([a])).toEqual({ changed: [], replaced: [] });
    expect(pool.all()).toEqual([b]);
  });
});

describe('EvidencePool, on any records', () => {
  const check = (property) => fc.assert(property, { seed: 7, numRuns: 500 });
  const maybe = (value) => fc.option(value, { nil: undefined });
  const small = fc.integer({ min: 1, max: 3 });
  // Each copy carries a mark, so that a merged record shows which copies went into it.
  const marked = (copy) =>
    fc.array(copy, { maxLength: 10 }).map((copies) =>
      copies.map(({ pmid, doi, title, source }, mark) =>
        madeUp({
          ...(!pmid && !doi && { id: `own:${mark}` }),
          ids: { pmid: pmid && `${pmid}`, doi: doi && `10.0000/${doi}` },
          title: `Title ${title ?? `of copy ${mark}`}`,
          source,
          mesh: [`${mark}`],
        }),
      ),
    );
  const source = fc.constantFrom('pubmed', 'europepmc', 'web');
  const unruly = marked(fc.record({ pmid: maybe(small), doi: maybe(small), title: maybe(small), source }));
  const truthful = marked(
    small.chain((n) =>
      fc.record({
        pmid: fc.constantFrom(n, undefined),
        doi: fc.constantFrom(n, undefined),
        title: fc.constantFrom(n, undefined),
        source,
      }),
    ),
  );
  const partition = (records) =>
    poolOf(...records)
      .all()
      .map(({ mesh }) => [...mesh].sort().join())
      .sort();

  it('groups copies that tell the truth the same way in any order', () => {
    const orders = truthful.chain((all) =>
      fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })),
    );
    check(fc.property(orders, ([a, b]) => void expect(partition(a)).toEqual(partition(b))));
  });

  it('never puts conflicting ids in one record, loses a copy or alters one', () => {
    check(
      fc.property(unruly, (records) => {
        const before = structuredClone(records);
        const merged = poolOf(...records).all();
        expect(merged.flatMap(({ mesh }) => mesh)).toHaveLength(records.length);
        for (const { ids, mesh } of merged) {
          for (const mark of mesh) expect(ids).toMatchObject(JSON.parse(JSON.stringify(records[mark].ids)));
        }
        expect(records).toEqual(before);
      }),
    );
  });

  it('is unchanged by the same records again', () => {
    check(
      fc.property(
        unruly,
        (records) => void expect(poolOf(...records).add(records)).toEqual({ changed: [], replaced: [] }),
      ),
    );
  });

  it('reports changes from which its contents can be rebuilt', () => {
    check(
      fc.property(unruly, (records) => {
        const pool = new EvidencePool();
        const mirror = new Map();
        for (const batch of [records.slice(0, 4), records.slice(4)]) {
          const { changed, replaced } = pool.add(batch);
          for (const id of replaced) expect(mirror.delete(id)).toBe(true);
          for (const record of changed) mirror.set(record.id, record);
        }
        expect([...mirror.values()]).toEqual(pool.all());
      }),
    );
  });
});
