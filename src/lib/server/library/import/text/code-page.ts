import chardet from 'chardet';
import iconv from 'iconv-lite';

const WESTERN = 'windows-1252';
const LATIN = [WESTERN, 'windows-1250', 'macintosh'];
const OTHER_SCRIPTS = ['windows-1251', 'Shift_JIS', 'EUC-KR', 'GB18030', 'Big5', 'EUC-JP', 'windows-1253'];
const MIN_CONFIDENCE = 30;

/** What text turns into under the wrong code page, and how much each sign counts against it. */
const ODDITIES: [RegExp, number][] = [
  [/[\uFFFD\p{Co}\uFF61-\uFF9F]/gu, 3],
  [/\p{Ll}[^\P{Lu}A-Z]/gu, 2],
  [/\p{L}[^\p{L}\p{M}\p{ASCII}\s’‘–—´·…\u3000-\u303F\uFF00-\uFF60]\p{L}/gu, 2],
  [/[a-zA-Z][^\P{L}\p{sc=Latin}µ]|[^\P{L}\p{sc=Latin}µ][a-z]/gu, 2],
  [/\p{sc=Hangul}\p{sc=Han}|\p{sc=Han}\p{sc=Hangul}/gu, 2],
  [/[\xA1-\u02FF\u2010-\u25FF](?=[\xA1-\u02FF\u2010-\u25FF]{2})/g, 1],
  [/(?<!\S)[^\P{L}\p{ASCII}àèéêµвискуя](?!\S)/gu, 1],
  [/[ÈÌÒÙÐðÞþìŕĺĹŔ¹¿ЂЃЌЉЊЋЏђѓќљњћџ]|Å[e-h]\b/g, 1],
  [/[ŠšŽžŸœ]/g, 0.4],
  [/[\u0100-\u0151\u0154-\u015F\u0162-\u0177\u0179-\u017C]/g, 0.2],
];

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

function oddity(words: Buffer, encoding: string): number {
  const text = iconv.decode(words, encoding);
  return ODDITIES.reduce((sum, [pattern, weight]) => sum + weight * count(text, pattern), 0);
}

/**
 * The likeliest code page of text that is not UTF-8. Only the words with a byte above ASCII are weighed, since the
 * English round them would make every file look Western. `chardet` needs more than a few names to go on, so it only
 * settles ties.
 */
export function guessCodePage(bytes: Buffer): string {
  const sample = bytes
    .toString('latin1')
    .split(/[ \t\r\n,;"]/)
    .filter((word) => /[\x80-\xFF]/.test(word))
    .join(' ');
  const words = Buffer.from(sample, 'latin1');
  const scripts = chardet
    .analyse(words)
    .flatMap(({ name, confidence }) => (confidence >= MIN_CONFIDENCE && OTHER_SCRIPTS.includes(name) ? name : []));
  const scored = [...LATIN, ...scripts, ...OTHER_SCRIPTS].map((name) => ({ name, oddity: oddity(words, name) }));
  return scored.reduce((best, next) => (next.oddity < best.oddity ? next : best)).name;
}

const UTF8_RUN = /((?:[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}){1,1000})/;

/** Reads UTF-8 into which Western bytes were pasted. Gives nothing if too little of it is UTF-8 to be no accident. */
export function decodeMixed(bytes: Buffer, surelyUtf8: boolean): string | undefined {
  const parts = bytes.toString('latin1').split(UTF8_RUN);
  const strays = parts.reduce((sum, part, index) => sum + (index % 2 ? 0 : count(part, /[\x80-\xFF]/g)), 0);
  if (!surelyUtf8 && (parts.length - 1) / 2 < strays) return undefined;
  return parts.map((part, index) => iconv.decode(Buffer.from(part, 'latin1'), index % 2 ? 'utf8' : WESTERN)).join('');
}
