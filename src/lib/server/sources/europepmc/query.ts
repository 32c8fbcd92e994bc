import { renderConditions, toExpression } from '../query/expression';
import { cleanName } from '../query/names';
import { STUDY_WORDING } from '../query/study-wording';
import type { SearchQuery } from '../source';

const inField = (field: string, names: string[]): string[] => names.map((name) => `${field}:"${name}"`);
const either = (...terms: string[]): string => `(${terms.join(' OR ')})`;

const { trials, reviews } = STUDY_WORDING;
const TRIAL_WORDING = either(...inField('TITLE', trials.title), ...inField('ABSTRACT', trials.abstract));
const KIND_FILTERS: Partial<Record<SearchQuery['kind'], string>> = {
  // Leaves out patents, theses and agricultural records.
  any: '(SRC:MED OR SRC:PMC OR SRC:PPR)',
  preprints: 'SRC:PPR',
  trials: either(
    ...inField('PUB_TYPE', trials.types),
    `(${TRIAL_WORDING} NOT ${either(...inField('TITLE', trials.notTitle))})`,
  ),
  reviews: either(...inField('PUB_TYPE', reviews.types), ...inField('TITLE', reviews.title)),
};

/**
 * "Heart failure" already finds every "chronic heart failure", which would take the place of another name. That can't be
 * said of PubMed or the registry, which look a phrase up among those that they know.
 */
function shortest(names: string[] = []): string[] {
  const phrases = names.map((name) => ` ${cleanName(name).toLowerCase()} `);
  return names.filter((_, n) => !phrases.some((other) => other !== phrases[n] && phrases[n]?.includes(other)));
}

/** Names are sought in titles and abstracts, because a bare word matches anywhere in the full text. */
export function buildEuropePmcQuery(query: SearchQuery): string | undefined {
  const kindFilter = KIND_FILTERS[query.kind];
  const expression = toExpression({ ...query, drug: shortest(query.drug), condition: shortest(query.condition) });
  if (!kindFilter || !expression) return undefined;
  const subject = query.pmids
    ? `${either(...query.pmids.map((pmid) => `EXT_ID:${pmid}`))} AND SRC:MED`
    : `${renderConditions(expression, (name) => `TITLE_ABS:"${name}"`)} AND ${kindFilter}`;
  const { from, to } = query.years ?? {};
  const years = from || to ? [`FIRST_PDATE:[${from ?? 1800}-01-01 TO ${to ?? 3000}-12-31]`] : [];
  return [subject, ...years].join(' AND ');
}
