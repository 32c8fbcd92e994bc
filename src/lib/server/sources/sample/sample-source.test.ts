import { describe, expect, it } from 'vitest';
import { madeUp } from '$lib/server/search/made-up-record';
import { createSampleSource } from './sample-source';

const study = (id, title, text, more) => madeUp({ id, source: 'sample', title, text, ...more });
const source = createSampleSource([
  study('cohort', 'A cohort', "METHODS: Zorvatin in Glimmer's disease.\nCONCLUSIONS: Randomised trials are needed."),
  study('trial', 'Zorvatin for glimmer disease', 'METHODS: A randomised trial of ZV-12.', { date: '2010' }),
  study('review', 'Blue haemorrhages', 'METHODS: A meta-analysis of randomised trials of zorvatin.'),
  study('preprint', 'Eszorvatin', 'METHODS: A non-randomised trial.', { flags: ['preprint'] }),
  study('entry', 'A randomised study', '', {
    trial: { conditions: ['Glimmer Disease'], interventions: [{ name: 'Zorvatin' }], hasResults: false },
  }),
]);

async function search(query) {
  const found = { ids: [] };
  await source.search([{ kind: 'any', limit: 10, ...query }], {
    signal: new AbortController().signal,
    onRecords: (records) => found.ids.push(...records.map(({ id }) => id)),
    onQuery: (sent) => (found.sent = sent),
  });
  return found;
}

describe('the sample source', () => {
  it.each([
    [{ drug: ['ZORVATIN'], condition: ['scurvy', 'glimmer’s disease'] }, ['trial', 'cohort', 'entry']],
    [{ drug: ['zorvatin'], condition: ['scurvy'] }, []],
    [{ drug: ['zv12'] }, ['trial']],
    [{ terms: [['blue-hemorrhage']] }, ['review']],
    [{ drug: ['zorvatin', 'eszorvatin'], kind: 'trials' }, ['trial']],
    [{ drug: ['zorvatin'], kind: 'reviews' }, ['review']],
    [{ drug: ['zorvatin', 'eszorvatin'], kind: 'preprints' }, ['preprint']],
    [{ drug: ['zorvatin'], kind: 'results' }, []],
    [{ drug: ['zorvatin'], years: { to: 2015 } }, ['trial']],
    [{ text: 'Can zorvatin[tiab] treat (scurvy OR hemorrhage)?' }, ['review']],
    [{ text: '?' }, []],
    [{ drug: ['.*'] }, []],
  ])('answers %j', async (query, ids) => {
    expect((await search(query)).ids).toEqual(ids);
  });

  it('reports every hit but hands over no more than the limit', async () => {
    expect(await search({ drug: ['zorvatin'], limit: 1 })).toEqual({
      ids: ['trial'],
      sent: { source: 'sample', query: '(zorvatin)', hits: 4 },
    });
  });
});
