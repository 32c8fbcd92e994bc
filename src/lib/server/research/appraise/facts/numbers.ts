const UNITS = 'one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen'
  .concat(' seventeen eighteen nineteen')
  .split(' ');
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const VALUES = new Map([
  ...UNITS.map((word, index) => [word, index + 1] as const),
  ...TENS.map((word, index) => [word, (index + 2) * 10] as const),
]);

const DIGIT = `(?:${UNITS.slice(0, 9).join('|')})`;
const BELOW_100 = `(?:(?:${TENS.join('|')})(?:[ ‐‑-]{1,2}${DIGIT})?|${UNITS.join('|')})\\b`;
const BELOW_1000 = `(?:(?:${DIGIT}|a)[ -]hundred(?:(?:,| and)?[ -]${BELOW_100})?|${BELOW_100})`;
const IN_WORDS = new RegExp(`\\b${BELOW_1000}(?:[ -]thousand(?:(?:,| and)? ${BELOW_1000})?)?`, 'gi');
const GROUPED = /(?<![\d.,])\d{1,3}(?:(?:[,'’]\d{3}){1,3}|(?:[ \u00a0\u2008\u2009\u202f]\d{3}){1,3})(?!\d)/g;

/** Rewrites whole numbers as bare digits: "Sixty-two" and "12 345" become 62 and 12345. */
export function withDigits(text: string): string {
  return text
    .replace(GROUPED, (digits) => digits.replace(/\D/g, ''))
    .replace(IN_WORDS, (words) => String(valueOf(words)))
    .replace(/[^\S\n]/g, ' ');
}

function valueOf(words: string): number {
  let total = 0;
  for (const word of words.toLowerCase().split(/[^a-z]+/)) {
    if (word === 'hundred') total += (total % 1000 || 1) * 100 - (total % 1000);
    else if (word === 'thousand') total *= 1000;
    else total += VALUES.get(word) ?? 0;
  }
  return total;
}
