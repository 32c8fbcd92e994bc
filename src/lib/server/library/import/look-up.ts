import { isAppError } from '$lib/domain/errors';
import type { LibraryIds, LibraryRecord } from '$lib/domain/library';
import { parseEuropePmcInFull } from '$lib/server/sources/europepmc/parse';
import type { LiveSources } from '$lib/server/sources/live-sources';
import { parsePubmedSearch } from '$lib/server/sources/pubmed/parse-search';
import { scan } from '$lib/server/sources/pubmed/xml-elements';
import { fromEvidence } from '../from-evidence';
import { readPubmedArticle } from './formats/pubmed-xml';

/** DOIs are long, and a batch must fit in an address. */
export const LOOK_UP_BATCH = 50;
/** A service that has failed this often in a row is not asked again for the same file. */
const PATIENCE = 2;

/** For each of a batch of papers, its record or the reason why there is none. */
export type LookUp = (wanted: LibraryIds[]) => Promise<(LibraryRecord | string)[]>;
export type Catalogues = Pick<LiveSources, 'http' | 'services' | 'ncbiParameters'>;
type Finder = (wanted: LibraryIds[], catalogues: Catalogues, signal: AbortSignal) => Promise<LibraryRecord[]>;

const quoted = (doi = ''): string => `"${doi.replace(/["\\]/g, '')}"`;

function parseArticles(xml: string): LibraryRecord[] {
  if (scan(xml, 'PubmedArticleSet').next().value?.inner === undefined) throw new Error('Not a whole set of records.');
  const articles = xml.split(/(?=<Pubmed(?:Book)?Article[\s>])/).map(readPubmedArticle);
  return articles.filter((article) => typeof article !== 'string');
}

const inPubmed: Finder = async (wanted, { http, services, ncbiParameters }, signal) => {
  const common = { service: services.pubmed, signal, cache: false };
  const pmids = wanted.flatMap(({ pmid }) => pmid ?? []);
  const term = wanted.flatMap(({ pmid, doi }) => (pmid ? [] : `${quoted(doi)}[doi]`)).join(' OR ');
  if (term) {
    const query = { ...ncbiParameters, term, retmode: 'json', retmax: String(2 * LOOK_UP_BATCH) };
    pmids.push(...(await http.request({ ...common, path: '/esearch.fcgi', query, parse: parsePubmedSearch })).pmids);
  }
  if (!pmids.length) return [];
  const query = { ...ncbiParameters, retmode: 'xml', id: pmids.join(',') };
  return http.request({ ...common, path: '/efetch.fcgi', query, parse: parseArticles });
};

const inEuropePmc: Finder = async (wanted, { http, services }, signal) => {
  const terms = wanted.map(({ pmid, doi }) => (pmid ? `(EXT_ID:${pmid} AND SRC:MED)` : `DOI:${quoted(doi)}`));
  const { papers } = await http.request({
    service: services.europepmc,
    path: '/search',
    query: { query: terms.join(' OR '), format: 'json', resultType: 'core', pageSize: String(4 * LOOK_UP_BATCH) },
    parse: parseEuropePmcInFull,
    signal,
    cache: false,
  });
  return papers.map(({ record, authors, keywords }) => fromEvidence(record, authors, keywords));
};

const isWanted = ({ pmid, doi }: LibraryIds, { ids }: LibraryRecord): boolean =>
  pmid ? ids.pmid === pmid : ids.doi === doi;

/** Looks up one file's PMIDs and DOIs: in PubMed, which knows of retractions first, and the rest in Europe PMC. */
export function createLookUp(catalogues: Catalogues, signal: AbortSignal): LookUp {
  const finders = [inPubmed, inEuropePmc].map((find) => ({ find, failures: 0, problem: '' }));
  return async (wanted) => {
    const found: LibraryRecord[] = [];
    const recordOf = (ids: LibraryIds) => found.find((record) => isWanted(ids, record));
    const problems: string[] = [];
    for (const finder of finders) {
      const missing = wanted.filter((ids) => !recordOf(ids));
      if (!missing.length) break;
      try {
        if (finder.failures < PATIENCE) {
          found.push(...(await finder.find(missing, catalogues, signal)));
          finder.failures = 0;
        }
      } catch (error) {
        if (!isAppError(error)) throw error;
        finder.failures += 1;
        finder.problem = error.message;
      }
      if (finder.failures) problems.push(finder.problem);
    }
    const outcome = problems.length
      ? `could not be looked up. ${problems.join(' ')}`
      : 'was not found in PubMed or Europe PMC.';
    return wanted.map((ids) => recordOf(ids) ?? `${ids.pmid ? `PMID ${ids.pmid}` : `DOI ${ids.doi}`} ${outcome}`);
  };
}
