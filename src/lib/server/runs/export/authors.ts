import type { Evidence } from '$lib/domain/evidence';
import { oneLine } from './text';

/** A name with no `given` must stay whole: a group's, or one whose parts can't be told. */
export interface Name {
  family: string;
  given?: string;
  suffix?: string;
}

const WITH_INITIALS =
  /^(?<family>[^,]+) (?<initials>(?:\p{Lu}\p{M}*-?){1,5})(?: (?<suffix>Jr|Sr|\d(?:st|nd|rd|th)))?$/u;
const INVERTED = /^(?<family>[^,]+), (?<given>[^,]+)$/;

export function namesOf({ authors, groupAuthors = [] }: Evidence): Name[] {
  return authors
    .map((author) => (groupAuthors.includes(author) ? { family: oneLine(author) } : split(oneLine(author))))
    .filter(({ family }) => family);
}

function split(author: string): Name {
  const { family, given, initials, suffix } = (WITH_INITIALS.exec(author) ?? INVERTED.exec(author))?.groups ?? {};
  if (!family) return { family: author };
  const dotted = initials?.replace(/\p{Lu}\p{M}*/gu, '$&.').replace(/\.(?=\p{Lu})/gu, '. ');
  return { family: family.trim(), given: given ?? dotted, suffix };
}
