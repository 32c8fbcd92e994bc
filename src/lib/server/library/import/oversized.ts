import type { LibraryRecord } from '$lib/domain/library';

const LONGEST_LINE = 2000;
const LONGEST_ABSTRACT = 50_000;
const LONGEST_WORD = 1000;
/** ASCII alone, since some scripts are written without spaces. */
const LONG_WORD = new RegExp(`(?<![!-~])[!-~]{${LONGEST_WORD + 1}}`);

/** Why a record is too large, if it is. A report repeats these fields, and every reader of it would pay for them. */
export function whyOversized({ title, venue = '', abstract }: LibraryRecord): string | undefined {
  const fields = [
    ['title', title, LONGEST_LINE],
    ['journal', venue, LONGEST_LINE],
    ['abstract', abstract, LONGEST_ABSTRACT],
  ] as const;
  const over = (what: string, most: number) => `${what} has more than ${most.toLocaleString('en-GB')} characters.`;
  for (const [name, text, most] of fields) {
    if (text.length > most) return over(`The ${name}`, most);
    if (text.length > LONGEST_WORD && LONG_WORD.test(text)) return over(`A word of the ${name}`, LONGEST_WORD);
  }
  return undefined;
}
