/** Joins the fragments of a cue table into one group, for use inside a larger pattern. */
export function either(...fragments: string[]): string {
  return `(?:${fragments.join('|')})`;
}

/** Matches any of the fragments as whole words. Case counts, which keeps the masks `DRUG` and `COND` apart from text. */
export function cue(...fragments: string[]): RegExp {
  return new RegExp(`(?<!\\w)${either(...fragments)}(?!\\w)`);
}

/** Up to so many words, as few as will do, within one clause. */
export function words(most: number): string {
  return `(?:[^\\s,;:]+ ){0,${most}}?`;
}
