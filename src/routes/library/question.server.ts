import type { LibraryRecord } from '$lib/domain/library';
import { findConditions } from '$lib/server/research/vocabulary/conditions';
import { findDrugs } from '$lib/server/research/vocabulary/drugs';

const LONGEST_TITLE = 300;
const OPENING = 400;

/** A question about the record's drug and condition, or else its title. The title must name one of the two. */
export function questionAbout({ title, abstract }: Pick<LibraryRecord, 'title' | 'abstract'>): string {
  const [drugInTitle] = findDrugs(title);
  const [conditionInTitle] = findConditions(title);
  const opening = drugInTitle || conditionInTitle ? abstract.slice(0, OPENING) : '';
  const drug = (drugInTitle ?? findDrugs(opening)[0])?.concept.name;
  const condition = (conditionInTitle ?? findConditions(opening)[0])?.concept.name;
  if (drug && condition) return `Can ${drug} treat ${condition}?`;
  if (drug) return `What else could ${drug} treat?`;
  return condition ? `Which drugs might help ${condition}?` : title.slice(0, LONGEST_TITLE);
}
