import chardet from 'chardet';
import iconv from 'iconv-lite';

const WESTERN = 'windows-1252';
const OTHER_SCRIPTS = ['windows-1251', 'windows-1253', 'KOI8-R', 'Shift_JIS', 'EUC-JP', 'EUC-KR', 'GB18030', 'Big5'];
const MIN_CONFIDENCE = 20;

/** What an accent or a dash turns into under the wrong Latin code page, and how much each counts against it. */
const ODDITIES: [RegExp, number][] = [
  [/\uFFFD/g, 3],
  [/[a-z][^\P{Lu}A-Z]/gu, 2],
  [/\p{L}[^\p{L}\p{M}\p{ASCII}\s’‘–—´·…]\p{L}/gu, 2],
  [/(?<!\S)[^\P{L}\p{ASCII}àèéêµ](?!\S)/gu, 1],
  [/[ÈÌÒÙÐðÞþìŕĺĹŔ¹¿]/g, 1],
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
 * English round them would make every file look Western. `chardet` tells scripts apart, but not the Latin code pages
 * on a few names.
 */
export function guessCodePage(bytes: Buffer): string {
  const sample = bytes
    .toString('latin1')
    .split(/[ \t\r\n,;"]/)
    .filter((word) => /[\x80-\xFF]/.test(word))
    .join(' ');
  const words = Buffer.from(sample, 'latin1');
  const mostlyInRuns = count(sample, /[\x80-\xFF](?=[\x80-\xFF])/g) > 0.4 * count(sample, /[\x80-\xFF]/g);
  const script = mostlyInRuns && chardet.analyse(words).find(({ name }) => OTHER_SCRIPTS.includes(name));
  if (script && script.confidence >= MIN_CONFIDENCE) return script.name;
  return [WESTERN, 'windows-1250', 'macintosh'].reduce((best, encoding) =>
    oddity(words, encoding) < oddity(words, best) ? encoding : best,
  );
}

const UTF8_RUN = /((?:[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}){1,1000})/;

/** Reads UTF-8 into which Western bytes were pasted. Gives nothing if too little of it is UTF-8 to be no accident. */
export function decodeMixed(bytes: Buffer, surelyUtf8: boolean): string | undefined {
  const parts = bytes.toString('latin1').split(UTF8_RUN);
  const strays = parts.reduce((sum, part, index) => sum + (index % 2 ? 0 : count(part, /[\x80-\xFF]/g)), 0);
  if (!surelyUtf8 && (parts.length - 1) / 2 < strays) return undefined;
  return parts.map((part, index) => iconv.decode(Buffer.from(part, 'latin1'), index % 2 ? 'utf8' : WESTERN)).join('');
}
