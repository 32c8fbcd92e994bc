import type { Evidence } from '$lib/domain/evidence';
import { findTrialIds } from './identifiers';

export interface Author {
  group?: string;
  surname?: string;
  initials?: string;
  givenNames?: string;
  affiliations?: string[];
}

function nameOf({ group, surname, initials, givenNames = '' }: Author): string {
  const letters = initials ?? (givenNames.match(/(?<![\p{L}\p{M}])\p{L}/gu) ?? []).join('').toUpperCase();
  return group || (surname ? `${surname} ${letters}`.trim() : '');
}

export function authorFields(authors: Author[]): Pick<Evidence, 'authors' | 'groupAuthors'> {
  const groups = authors.flatMap(({ group }) => group || []);
  return { authors: authors.map(nameOf).filter(Boolean), groupAuthors: groups.length ? groups : undefined };
}

/** A paper that names several trials is the report of none of them. */
export function trialFields(ids: Evidence['ids'], ...texts: string[]): Pick<Evidence, 'ids' | 'trialIds'> {
  const trialIds = findTrialIds(texts.join(' '));
  return {
    ids: { ...ids, nct: trialIds.length === 1 ? trialIds[0] : undefined },
    trialIds: trialIds.length ? trialIds : undefined,
  };
}

/** MEDLINE puts square brackets round a title that it has translated. */
export const withoutTranslationMarks = (title: string): string => title.replace(/^\[([^[\]]+)\](\.?)$/, '$1$2');
