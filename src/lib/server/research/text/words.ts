export interface Word {
  /** The same for all spellings of a word: whatever its case, accents, plural, possessive or British form. */
  key: string;
  start: number;
  end: number;
}

const LETTER = /[\p{L}\p{M}]/u;
const GREEK = new Map(Object.entries({ α: 'alpha', β: 'beta', γ: 'gamma', κ: 'kappa', ω: 'omega' }));
const MOST_REMEMBERED = 50_000;
const keys = new Map<string, string>();

type Kind = 'other' | 'letter' | 'digit';

/** Letters and digits are separate words, so that "COVID19" and "COVID-19" read alike. */
export function splitWords(text: string): Word[] {
  const words: Word[] = [];
  let at = 0;
  while (at < text.length) {
    const start = at;
    const kind = kindAt(text, at++);
    if (kind === 'other') continue;
    while (kindAt(text, at) === kind) at++;
    const key = keyOf(text.slice(start, at));
    if (isPossessive(text, at)) at += 2;
    words.push({ key, start, end: at });
  }
  return words;
}

export function phraseKey(phrase: string): string {
  return splitWords(phrase)
    .map((word) => word.key)
    .join(' ');
}

function kindAt(text: string, at: number): Kind {
  if (at >= text.length) return 'other';
  const code = text.charCodeAt(at);
  if (code >= 128) return LETTER.test(text.charAt(at)) ? 'letter' : 'other';
  if ((code | 32) >= 97 && (code | 32) <= 122) return 'letter';
  return code >= 48 && code <= 57 ? 'digit' : 'other';
}

function isPossessive(text: string, at: number): boolean {
  const mark = text[at];
  if (mark !== "'" && mark !== '’') return false;
  return (text[at + 1] === 's' || text[at + 1] === 'S') && kindAt(text, at + 2) === 'other';
}

function keyOf(word: string): string {
  let key = keys.get(word);
  if (key !== undefined) return key;
  const lower = word.replace(/(?<=[A-Z]{2})s$/, '').toLowerCase();
  key = GREEK.get(lower) ?? singular(lower.normalize('NFKD').replace(/\p{M}/gu, ''));
  if (key.length > 4) {
    key = key
      .replace(/[ao]e(?=.)/g, 'e')
      .replace(/(?<=...)our/, 'or')
      .replace('sulph', 'sulf')
      .replace(/(?<=...)is(?=ed$|ation$|ing$)/, 'iz');
  }
  if (keys.size >= MOST_REMEMBERED) keys.clear();
  // A slice would keep its whole abstract alive, so the word is copied.
  keys.set([...word].join(''), (key = [...key].join('')));
  return key;
}

function singular(word: string): string {
  if (word.length <= 3) return word;
  return word.replace(/(?<=...)ies$/, 'y').replace(/(?<=ss|sh|x)es$|(?<=viru)ses$|(?<!s)s$/, '');
}
