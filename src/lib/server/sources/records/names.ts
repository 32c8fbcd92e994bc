import type { LibraryAuthor } from '$lib/domain/library';
import { oneLine } from './markup';
import type { Author } from './paper';

const GROUP =
  /\b(?:group|consortium|investigators|collaborat\w+|committee|network|team|study|trial\w*|society|association|organi[sz]ation|institutes?|university|cent(?:er|re)s?|council|registry|initiative|project|alliance|program(?:me)?|department|ministry|agency|foundation|task force|biobank|college|academy)\b/i;
const PARTICLE = /^(?:van|von|der|den|de|del|della|di|da|das|dos|du|la|le|ter|ten|al|el|bin|st\.?)$/i;
const INITIALS = /^(?:\p{Lu}{1,4}\.?|(?:-?\p{Lu}\p{Ll}?\.[ -]?|\p{Lu}[ -]){1,6}\p{Lu}?)$/u;
const SUFFIX = /,? (?:Jr|Sr|II|III|2nd|3rd)\.?(?=[,;]|$)/g;
/** Degrees, and the ids that Scopus adds. */
const ASIDE = /\[[^[\]]*\]|\(\d+\)/g;
const NOBODY = /^(?:others|et al\.?|anon(?:ymous)?\.?,?|)$/i;
const MAX_NAME_LENGTH = 500;

const tidy = (name: string): string => oneLine(name.slice(0, MAX_NAME_LENGTH).replace(ASIDE, ' ')).replace(SUFFIX, '');

const capitalsOf = (text: string): string => text.replace(/\P{Lu}/gu, '');

function person(surname: string, given: string): Author {
  if (INITIALS.test(given)) return { surname, initials: capitalsOf(given) };
  return { surname, givenNames: given.replace(/\(.*/, '').trim() || undefined };
}

/** Reads "Surname, Given", "Surname AB", "Given Surname", or a group's name, which EndNote ends with a comma. */
export function readName(written: string): Author {
  const name = tidy(written);
  if (NOBODY.test(name)) return {};
  const [surname = '', ...rest] = name.split(',').map((part) => part.trim());
  const given = rest.filter(Boolean).join(' ');
  const namesAPerson = INITIALS.test(given) && !surname.includes(' ');
  if ((rest.length && !given) || (GROUP.test(name) && !namesAPerson)) {
    return { group: name.replace(/,$/, '').replaceAll(',,', ',') };
  }
  if (given) return person(surname, given);

  const words = name.split(' ');
  const initials = words.findLastIndex((word, index) => index === 0 || !INITIALS.test(word)) + 1;
  if (initials < words.length && !/^\p{Lu}[. ]/u.test(name)) {
    return { surname: words.slice(0, initials).join(' '), initials: capitalsOf(words.slice(initials).join('')) };
  }
  const particle = words.findIndex((word, index) => index > 0 && PARTICLE.test(word));
  const start = particle > 0 ? particle : words.length - 1;
  return person(words.slice(start).join(' '), words.slice(0, start).join(' '));
}

/** Commas part people in "Roe A, Doe B" and "Roe, A., Doe, B.", but not in "Roe, Ann". */
function splitAtCommas(list: string, amongOthers: boolean): string[] {
  const parts = list.split(',').map((part) => part.trim());
  const [first = '', second = ''] = parts;
  const endsInInitials = first.includes(' ') && INITIALS.test(first.split(' ').at(-1) ?? '');
  const bothWhole = !amongOthers && first.includes(' ') && /\p{Ll} .*\p{Ll}$/u.test(second);
  const isOnePerson = parts.length === 2 && !endsInInitials && !bothWhole;
  if (isOnePerson || (GROUP.test(first) && amongOthers)) return [list];
  const names: string[] = [];
  for (const part of parts) {
    if (names.length && INITIALS.test(part)) names[names.length - 1] += `, ${part}`;
    else names.push(part);
  }
  return names;
}

/** Reads a list of authors from one cell or field, however its names are written and parted. */
export function readNames(list: string): Author[] {
  const parts = list
    .replace(SUFFIX, '')
    .replace(/(?<=\p{Ll}{3}| \p{Lu}{2})\.$/u, '')
    .split(/[;\n|]/)
    .flatMap((part) => (GROUP.test(part) ? part : part.split(/,? (?:and|&) /)))
    .filter((part) => part.trim());
  return parts
    .flatMap((part) => splitAtCommas(part, parts.length > 1))
    .map(readName)
    .filter(({ surname, group }) => surname ?? group);
}

function toAuthor({ group, surname, givenNames, initials, affiliations }: Author): LibraryAuthor {
  const name = group ? { group } : { last: surname, given: givenNames ?? (initials && [...initials].join(' ')) };
  return affiliations?.length ? { ...name, affiliations } : name;
}

export const toLibraryAuthors = (authors: Author[]): LibraryAuthor[] =>
  authors.filter(({ surname, group }) => surname || group).map(toAuthor);
