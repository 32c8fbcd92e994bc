import { expect, it } from 'vitest';
import { parseEuropePmc } from './parse';

const read = (...result) => parseEuropePmc(JSON.stringify({ hitCount: result.length, resultList: { result } })).records;
const preprint = (publisher) => ({
  id: 'PPR1',
  source: 'PPR',
  doi: '10.5555/ABC',
  title: 'Zorbamine',
  bookOrReportDetails: { publisher },
  commentCorrectionList: { commentCorrection: [{ type: 'Preprint of', source: 'MED', id: '5' }] },
});

it.each([
  ['bioRxiv', 'biorxiv'],
  ['medRxiv', 'medrxiv'],
  ['Another Server', 'europepmc'],
])('reads a preprint from %s', (server, source) => {
  expect(read(preprint(server))).toMatchObject([
    { id: 'doi:10.5555/abc', source, venue: server, flags: ['preprint'], publishedAs: { pmid: '5' } },
  ]);
});

it('keeps the rest when a record or an author is odd', () => {
  const authorList = { author: [7, { lastName: 'Doe', firstName: 'Jo-Ann' }, { collectiveName: 'Pox Group' }] };
  expect(read({ id: 3 }, { id: 'PMC1', source: 'PMC', title: 'Pox', authorList })).toMatchObject([
    { id: 'europepmc:PMC1', authors: ['Doe JA', 'Pox Group'], groupAuthors: ['Pox Group'] },
  ]);
});

it.each(['{"version":"6.9"}', '{"errCode":404,"errMsg":"No"}', '{"hitCount":4,"resultList":{"result":[]}}'])(
  'does not take %s for an empty search',
  (json) => expect(() => parseEuropePmc(json)).toThrow(),
);
