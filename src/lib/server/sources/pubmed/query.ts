import { renderConditions, toExpression } from '../query/expression';
import { wordsOf } from '../query/names';
import type { SearchQuery } from '../source';
import { STUDY_WORDING } from '../query/study-wording';

const tagged = (names: string[], tag: string): string[] => names.map((name) => `"${name}"[${tag}]`);
const either = (...terms: string[]): string => `(${terms.join(' OR ')})`;

const { trials, reviews } = STUDY_WORDING;
const TRIAL_WORDING = either(...tagged(trials.title, 'ti'), ...tagged(trials.abstract, 'tiab'));
const KIND_FILTERS: Partial<Record<SearchQuery['kind'], string>> = {
  any: '',
  trials: either(...tagged(trials.types, 'pt'), `(${TRIAL_WORDING} NOT ${either(...tagged(trials.notTitle, 'ti'))})`),
  reviews: either(...tagged(reviews.types, 'pt'), ...tagged(reviews.title, 'ti')),
};

export interface PubmedQuery {
  term: string;
  /** The part of `term` that says what the records must be about. */
  subject: string;
}

/** Names are quoted and tagged, because PubMed drops a bare word that it does not know and searches for the rest. */
export function buildPubmedQuery(query: SearchQuery): PubmedQuery | undefined {
  const kindFilter = KIND_FILTERS[query.kind];
  const text = query.text?.trim();
  const expression = text ? undefined : toExpression(query);
  const subject = expression ? renderConditions(expression, (name) => `"${name}"[tiab]`) : text;
  if (kindFilter === undefined || !subject || !wordsOf(subject).length) return undefined;
  const { from, to } = query.years ?? {};
  const filters = [kindFilter, from || to ? `${from ?? 1800}:${to ?? 3000}[dp]` : ''].filter(Boolean);
  return { subject, term: [text && filters.length ? `(${subject})` : subject, ...filters].join(' AND ') };
}

function comparable(text: string): string {
  const plain = text
    .replace(/\[[^[\]]*\]/g, ' ')
    .normalize('NFKD')
    .replace(/\p{M}|['’]s\b/gu, '');
  return ` ${wordsOf(plain.toLowerCase())
    .map((word) => word.replace(/s$/, ''))
    .join(' ')} `;
}

/** Whether PubMed dropped something that every record had to hold. One unknown synonym among known ones is harmless. */
export function lostItsSubject(subject: string, notFound: string[]): boolean {
  const unknown = notFound.map(comparable).filter((phrase) => phrase.trim());
  const isUnknown = (alternative: string): boolean => unknown.some((word) => comparable(alternative).includes(word));
  return subject.split(/\bAND\b/).some((clause) =>
    clause
      .replace(/\bNOT\b.*/s, '')
      .split(/\bOR\b/)
      .every(isUnknown),
  );
}
