import { expect, it } from 'vitest';
import { parseWebResults } from './parse';

const result = (href, extra = '') =>
  `<div class="result ${extra}"><a class="result__a" href="${href}">Pox &amp; <b>co</b></a></div>`;
const redirect = (url) => `//duckduckgo.com/l/?uddg=${encodeURIComponent(url)}&amp;rut=1`;

it('follows redirects, and drops adverts and links that are not to the web', () => {
  const html = [
    result('https://ads.example/', 'result--ad'),
    result('https://duckduckgo.com/y.js?ad=1'),
    result(redirect('javascript:void(0)')),
    result(redirect('https://www.pox.example/a?b=1&c=2')),
  ];
  expect(parseWebResults(html.join('')).records).toMatchObject([
    { title: 'Pox & co', url: 'https://www.pox.example/a?b=1&c=2', venue: 'pox.example' },
  ]);
});

it('refuses a page that trips the HTML parser', () => {
  expect(() => parseWebResults('<div toString="1" class="result">')).toThrow('Not a page of results');
});

it('refuses a page with far more tags than results have', () => {
  expect(() => parseWebResults(result('https://pox.example/') + '<b> '.repeat(3000))).toThrow('Too long');
});

it.each([
  ['https://pubmed.ncbi.nlm.nih.gov/12/', { pmid: '12' }],
  ['https://doi.org/10.5555/A%281%29', { doi: '10.5555/a(1)' }],
  ['https://journal.example/doi/full/10.5555/abc', { doi: '10.5555/abc' }],
  ['https://www.medrxiv.org/content/10.64898/2026.01.01.000001v2.full', { doi: '10.64898/2026.01.01.000001' }],
  ['https://clinicaltrials.gov/study/NCT00000001', { nct: 'NCT00000001' }],
  ['https://pubmed.ncbi.nlm.nih.gov.example/12/NCT00000001', {}],
])('finds the ids in %s', (url, ids) => expect(parseWebResults(result(url)).records[0].ids).toEqual(ids));

it('is empty only where the page says so', () => {
  expect(parseWebResults('<div class="no-results">None</div>').records).toEqual([]);
  expect(() => parseWebResults('<h1>Back soon</h1>')).toThrow();
  expect(() => parseWebResults('<form id="challenge-form"></form>')).toThrow('refused access');
});
