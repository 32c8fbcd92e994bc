import type { Token } from './tokens';

/** The stems of each abbreviation's long form, by the abbreviation's own stem. */
export type Abbreviations = Map<string, string[]>;

export function isShortForm({ raw, word }: Token): boolean {
  return (
    raw !== word &&
    raw.length >= 2 &&
    raw.length <= 8 &&
    word !== 'label' &&
    /^\p{L}[\p{L}\d]*$/u.test(raw) &&
    /.\p{Lu}/u.test(raw)
  );
}

const keyOf = (token: Token): string => token.stems.join('');
const lettersOf = (token: Token): string => token.raw.replace(/s$|\d/g, '').toLowerCase();

/** Finds "long form (LF)" in the passages. */
export function findAbbreviations(passages: Token[][]): Abbreviations {
  const found: Abbreviations = new Map();
  for (const tokens of passages) {
    tokens.forEach((token, at) => {
      if (!token.bracketed || !/^[([]$/.test(tokens[at - 1]?.word ?? '') || found.has(keyOf(token))) return;
      if (!isShortForm(token) && !(/^[A-Z][a-z]{1,3}$/.test(token.raw) && tokens[at + 1]?.word === ')')) return;
      const next = tokens[at + 1];
      const letters = lettersOf(token);
      const before = tokens.slice(Math.max(0, at - 1 - Math.min(letters.length + 5, letters.length * 2 + 1)), at - 1);
      const long =
        (next && isShortForm(next) && longForm(letters + lettersOf(next), before)) || longForm(letters, before);
      if (long) found.set(keyOf(token), long);
    });
  }
  return found;
}

/** The shortest run of words that starts with the first letter and holds the rest in order; plain initials win. */
function longForm(letters: string, before: Token[]): string[] | undefined {
  const words = before.filter((token) => token.stems.length > 0);
  const last = words.slice(-letters.length);
  if (initials(last) === letters) return last.flatMap((token) => token.stems);
  for (let from = words.length - 1; from >= 0; from--) {
    const run = words.slice(from);
    const text = run.map((token) => token.word).join('');
    let at = 0;
    if (text[0] === letters[0] && [...letters].every((letter) => (at = text.indexOf(letter, at) + 1) > 0))
      return run.flatMap((token) => token.stems);
  }
  return undefined;
}

const initials = (tokens: Token[]): string => tokens.map((token) => token.word[0]).join('');

/** Defines those short forms in `users` that nobody spelled out, by the initials of words in `sources`. */
export function guessAbbreviations(known: Abbreviations, users: Token[][], sources: Token[][]): void {
  const unknown = users.flatMap((tokens) => tokens.filter((token) => isShortForm(token) && !known.has(keyOf(token))));
  if (unknown.length === 0) return;
  const runs = sources
    .flatMap((tokens) => [tokens.filter((token) => token.stems.length > 0), tokens])
    .map((tokens) => ({ tokens, letters: initials(tokens) }));
  for (const token of unknown) {
    const letters = lettersOf(token);
    if (letters.length < 2 || token.kind === 'ratio') continue;
    for (const run of runs) {
      const at = run.letters.indexOf(letters);
      const words = run.tokens.slice(at, at + letters.length);
      if (at < 0 || words.some(isShortForm) || (letters.length === 2 && run.tokens.length > 12)) continue;
      known.set(
        keyOf(token),
        words.flatMap((word) => word.stems),
      );
      break;
    }
  }
}

export function expand(tokens: Token[], known: Abbreviations): Token[] {
  return tokens.map((token) => {
    const long = token.raw !== token.word && token.kind !== 'number' && known.get(keyOf(token));
    return long ? { ...token, stems: [...token.stems, ...long] } : token;
  });
}
