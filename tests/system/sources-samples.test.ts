import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { evidenceSchema } from '$lib/domain/evidence';
import { cleanPreprintAbstract } from '$lib/server/sources/biorxiv/abstract';
import { parseStudies } from '$lib/server/sources/clinicaltrials/parse';
import { parseEuropePmc } from '$lib/server/sources/europepmc/parse';
import { parsePubmedXml } from '$lib/server/sources/pubmed/parse-articles';
import { parsePubmedSearch } from '$lib/server/sources/pubmed/parse-search';
import { parseWebResults } from '$lib/server/sources/web/parse';
import { dataPath, readSample, skipWithoutData } from '../support/real-data';

const PARSERS = {
  pubmed: parsePubmedXml,
  europepmc: parseEuropePmc,
  clinicaltrials: parseStudies,
  duckduckgo: parseWebResults,
};
const read = (file) => PARSERS[file.split('/')[0]](readSample(file)).records;
const holding = (text) => expect.stringContaining(text);
const labelled = (...labels) =>
  expect.stringMatching(new RegExp(`^${labels.map((label) => `${label}: .+`).join('\n')}$`));

/** Each reply, how many records it holds, and facts of the first. */
const REPLIES = [
  ['pubmed/efetch_book_26468569.xml', 1, { ids: { pmid: '26468569', doi: '10.17226/21775' }, date: '2015-09-01' }],
  [
    'pubmed/efetch_book_chapter_20301382.xml',
    1,
    { id: 'pmid:20301382', venue: 'GeneReviews®', authors: { length: 2 } },
  ],
  ['pubmed/efetch_collective_38534005.xml', 1, { authors: { length: 9 }, groupAuthors: [holding('(EFLM)')] }],
  ['pubmed/efetch_collective_no_abstract_21860499.xml', 1, { authors: ['National Toxicology Program'], text: '' }],
  ['pubmed/efetch_databank_nct_29768149.xml', 1, { ids: { nct: 'NCT02149199' }, volume: '378', pages: '1865-1876' }],
  ['pubmed/efetch_empty_set.xml', 0],
  ['pubmed/efetch_erratumin_35649368.xml', 1, { id: 'pmid:35649368', flags: [] }],
  [
    'pubmed/efetch_mathml.xml',
    1,
    { title: holding('"Blood Relationship"'), text: holding('O2max ) 67.6 ± 4.1 ml·kg⁻¹') },
  ],
  ['pubmed/efetch_medlinedate_151222.xml', 1, { date: '1978', issue: '3' }],
  ['pubmed/efetch_no_abstract_11618220.xml', 1, { text: '', authors: ['McMahon K'] }],
  ['pubmed/efetch_retracted_9500320.xml', 1, { id: 'pmid:9500320', flags: ['retracted', 'concern'] }],
  ['pubmed/efetch_six_records.xml', 6, { ids: { pmid: '19008416', doi: '10.1126/science.1165395' } }],
  [
    'pubmed/efetch_structured_inline_markup.xml',
    1,
    { text: labelled('OBJECTIVE', 'DESIGN', 'RESULTS', 'CONCLUSIONS') },
  ],
  ['pubmed/efetch_structured_inline_markup.xml', 1, { text: holding('r²<0.25'), date: '2017-06' }],
  ['pubmed/efetch_title_markup_27933116.xml', 1, { title: holding(' Cu2O ') }],
  ['pubmed/efetch_twenty_records.xml', 20, { id: 'pmid:10485824', mesh: { length: 15 } }],
  ['pubmed/efetch_two_records.xml', 2, { id: 'pmid:12091962', date: '1990' }],
  ['pubmed/efetch_updateof_36156117.xml', 1, { id: 'pmid:36156117', flags: [], publishedAs: undefined }],
  [
    'pubmed/efetch_utf8_two_records.xml',
    2,
    { publicationTypes: expect.arrayContaining(['Randomized Controlled Trial']) },
  ],
  ['pubmed/efetch_vernacular_36987902.xml', 1, { authors: { 0: 'Bruserud Ø' }, title: holding('over 75 years') }],
  ['pubmed/efetch_vernacular_no_abstract_21813142.xml', 1, { title: expect.stringMatching(/^Hospitalized[^\]]+$/) }],
  ['europepmc/search_core_100_preprints_errata.json', 100, { id: 'pmid:38709689', pages: 'e134-e136' }],
  ['europepmc/search_core_25.json', 25, { ids: { doi: '10.1016/s0140-6736(24)02600-x' }, volume: '404' }],
  ['europepmc/search_core_25_preprint_of.json', 25, { id: 'europepmc:IND607549052' }],
  ['europepmc/search_empty.json', 0],
  ['europepmc/search_lite_25.json', 25, { id: 'pmid:39709209', venue: 'Lancet', authors: { 2: "O'Neill AF" } }],
  ['europepmc/search_lite_by_pmid.json', 1, { id: 'pmid:20516115', date: '2010-06-01', authors: { length: 11 } }],
  [
    'clinicaltrials/studies_intervention_keytruda.json',
    3,
    { trial: { status: 'RECRUITING', phases: ['PHASE1', 'PHASE2'] } },
  ],
  ['clinicaltrials/studies_page_full_records.json', 1, { trial: { enrollment: { count: 75, actual: false } } }],
  [
    'clinicaltrials/studies_page_terminated_whystopped.json',
    2,
    { flags: ['stopped'], date: '2004-05', text: holding('\nWHY STOPPED: Primary PI') },
  ],
  [
    'clinicaltrials/studies_page_with_results_NCT04280705.json',
    1,
    { trial: { randomized: true, resultPmids: { length: 5 } } },
  ],
  [
    'clinicaltrials/studies_phelan_page1.json',
    5,
    { id: 'nct:NCT02710084', trial: { interventions: { 0: { name: 'Oxytocin' } } } },
  ],
  ['clinicaltrials/studies_phelan_page2.json', 5, { id: 'nct:NCT05187377', trial: { completionDate: '2025-02-05' } }],
  ['duckduckgo/results.html', 10, { url: 'https://rust-lang.org/', text: holding('Rust is') }],
  ['duckduckgo/results_with_ad.html', 10, { venue: 'rtings.com' }],
];

describe.skipIf(skipWithoutData("the services' real replies"))('real replies', () => {
  it.each(REPLIES)('%s', (file, count, facts) => {
    const records = read(file);
    expect(new Set(records.map(({ id }) => id)).size).toBe(count);
    if (count) expect(records[0]).toMatchObject(facts);
    for (const record of records) {
      evidenceSchema.parse(record);
      expect(`${record.title} ${record.text}`).not.toMatch(/<\/?[a-z][\w:]*>|&#?\w+;|\\[<>[]/);
    }
  });

  it.each([
    ['esearch_three_hits', { hits: 3, pmids: ['32150788', '29373119', '17427195'], notFound: [] }],
    ['esearch_100_of_40362', { hits: 40362, pmids: { length: 100 }, notFound: ['p.E1317Q'] }],
    ['esearch_empty_errorlist_warninglist', { hits: 0, pmids: [], notFound: ['zzqxv'] }],
    ['esearch_with_translation', { pmids: { 0: expect.stringMatching(/^\d+$/) }, notFound: [] }],
  ])('%s', (name, facts) => expect(parsePubmedSearch(readSample(`pubmed/${name}.json`))).toMatchObject(facts));

  it('takes no error or challenge for an answer', () => {
    expect(() => parsePubmedSearch(readSample('pubmed/error_429_rate_limit.json'))).toThrow();
    expect(parsePubmedXml(readSample('pubmed/html_instead_of_xml.html')).complete).toBe(false);
    expect(() => read('duckduckgo/anomaly_challenge.html')).toThrow('refused access');
  });

  it('reads a study with only some of its fields', () => {
    const study = readSample('clinicaltrials/study_NCT06382129_selected_fields.json');
    expect(parseStudies(`{"studies":[${study}]}`).records).toMatchObject([{ id: 'nct:NCT06382129' }]);
  });

  it("reads posted results, and gives no subgroup's estimate as the trial's", () => {
    const [{ trial, text }] = read('clinicaltrials/studies_page_with_results_NCT04280705.json');
    expect(trial.results[0]).toMatchObject({
      groups: [
        { label: 'Placebo', value: '15', participants: 521 },
        { label: 'Remdesivir', value: '10', participants: 541 },
      ],
      pValue: '<0.001',
      estimate: { value: 1.29, low: 1.12, high: 1.49 },
    });
    expect(trial.results.map(({ estimate }) => Boolean(estimate))).toEqual([true, false, false, false]);
    expect(text.split('\n').slice(-4)).toEqual(trial.results.map(({ quote }) => quote));
  });

  it('knows preprints, their servers and their papers, and keeps a bare <', () => {
    const records = ['100_preprints_errata', '25_preprint_of'].flatMap((name) =>
      read(`europepmc/search_core_${name}.json`),
    );
    const byDoi = (doi) => records.find(({ ids }) => ids.doi === doi);
    expect(byDoi('10.1101/2023.12.05.570280')).toMatchObject({ source: 'biorxiv', flags: ['preprint'] });
    expect(byDoi('10.1101/2024.02.12.24302535')).toMatchObject({ source: 'medrxiv', flags: ['preprint'] });
    expect(byDoi('10.21203/rs.3.rs-3507704/v1')).toMatchObject({
      source: 'europepmc',
      publishedAs: { pmid: '38483700' },
    });
    expect(records.some(({ text }) => text.includes('WBC < 3500/mm³'))).toBe(true);
  });

  it("leaves none of bioRxiv's codes or glued headings", () => {
    const rows = readdirSync(dataPath('samples/biorxiv')).flatMap(
      (file) => JSON.parse(readSample(`biorxiv/${file}`)).collection ?? [],
    );
    expect(rows.length).toBeGreaterThan(200);
    const left = /\{[a-z]+\}|\[&|[OC]_(?:LI|FIG|ST|SCP)|\b(?:Background|Methods|Results|Conclusions?)[A-Z]/g;
    expect(rows.flatMap(({ abstract }) => cleanPreprintAbstract(abstract).match(left) ?? [])).toEqual([]);
  });
});
