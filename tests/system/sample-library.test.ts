import { describe, expect, it } from 'vitest';
import { evidenceSchema } from '$lib/domain/evidence';
import { EXAMPLE_QUESTIONS } from '$lib/domain/examples';
import { madeUp } from '$lib/server/search/made-up-record';
import { searchAll } from '$lib/server/search/search-all';
import { SAMPLE_RECORDS } from '$lib/server/sources/sample/library';
import { createSampleSource, SAMPLE_QUESTIONS } from '$lib/server/sources/sample/sample-source';
import { faultsOf, readOriginals } from '../../scripts/check-samples';
import { skipWithoutData } from '../support/real-data';

describe('the sample library', () => {
  it('holds distinct records, each labelled as a paraphrase and none appraised', () => {
    expect(new Set(SAMPLE_RECORDS.map(({ id }) => id)).size).toBe(SAMPLE_RECORDS.length);
    for (const record of SAMPLE_RECORDS) {
      expect(evidenceSchema.parse(record)).toMatchObject({ source: 'sample', paraphrase: true });
      expect(record.text).toMatch(/^METHODS: .+(\nRESULTS: .+\nCONCLUSIONS: .+)?$/);
      expect(record.appraisal).toBeUndefined();
    }
  });

  it("covers the page's examples", () => {
    expect(SAMPLE_QUESTIONS).toEqual(expect.arrayContaining(EXAMPLE_QUESTIONS));
  });

  it.each(SAMPLE_QUESTIONS)('has studies for "%s"', async (question) => {
    const options = { limit: 50, signal: new AbortController().signal, timeoutMs: 5000 };
    expect((await searchAll([createSampleSource()], question, options)).evidence.length).toBeGreaterThan(1);
  });

  it.skipIf(skipWithoutData("the sample library's check against the corpus"))('agrees with the corpus', () => {
    const originals = readOriginals();
    expect(SAMPLE_RECORDS.flatMap((record) => faultsOf(record, originals.get(record.id)))).toEqual([]);
  });
});

describe('the check of a sample', () => {
  const { source, relevance, text, ...citation } = madeUp({ ids: { pmid: '1' } });
  const original = {
    citation,
    text: 'Forty-two of 1 200 adults were seen by a nurse on every second day (change -0·5; range 3-9).',
  };
  const faults = (fields) => faultsOf({ ...citation, source, relevance, text, ...fields }, original);

  it('accepts the same numbers in other notation', () => {
    expect(faults({ text: 'Of 1,200 people, 42 changed by -0.50 (3 to 9).' })).toEqual([]);
  });

  it.each([
    [{ text: 'There were 43.' }, '43 is not in the record'],
    [{ text: 'It changed by 0.5.' }, '0.5 is not in the record'],
    [{ text: 'All were seen by a nurse on every second day.' }, 'shares "were seen by a nurse on every second"'],
    [{ date: '2021' }, 'date differs'],
    [{ venue: 'Invented Journal' }, 'venue differs'],
  ])('catches %j', (fields, fault) => {
    expect(faults(fields)[0]).toContain(fault);
  });
});
