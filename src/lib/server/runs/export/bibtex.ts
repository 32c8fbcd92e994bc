import type { Evidence } from '$lib/domain/evidence';
import { webUrl } from '$lib/domain/links';
import { namesOf, type Name } from './authors';
import { abstractOf, flagsOf, kindOf } from './records';
import { asciiWords, oneLine } from './text';

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const KEY_WORD_LENGTH = 4;

/** BibTeX counts a brace even after a backslash, so braces too are written by name. */
const COMMANDS: Record<string, string> = {
  '\\': 'textbackslash',
  '{': 'textbraceleft',
  '}': 'textbraceright',
  '~': 'textasciitilde',
  '^': 'textasciicircum',
  '`': 'textasciigrave',
  '<': 'textless',
  '>': 'textgreater',
  '|': 'textbar',
};

export function toBibtex(records: Evidence[]): string {
  const taken = new Set<string>();
  return records.map((record) => entry(record, newKey(record, taken))).join('\n');
}

function entry(record: Evidence, key: string): string {
  const { ids, title, venue, trial } = record;
  const [year, month] = record.date?.split('-') ?? [];
  const isArticle = kindOf(record) === 'article' && Boolean(venue);
  const fields = {
    author: braced(namesOf(record).map(author).join(' and ')),
    // The second braces keep a style from lowering "COVID-19".
    title: braced(text(title)),
    [isArticle ? 'journal' : 'howpublished']: text(venue),
    year: text(year),
    month: MONTHS[Number(month) - 1],
    volume: text(record.volume),
    number: text(record.issue),
    pages: text(record.pages)?.replace(/^(\{\w+)[-–](\w+\})$/, '$1--$2'),
    doi: verbatim(ids.doi),
    pmid: text(ids.pmid),
    url: verbatim(webUrl(record.url)),
    note: text([...flagsOf(record), trial && ids.nct].filter(Boolean).join('. ')),
    abstract: text(abstractOf(record)),
  };
  const lines = Object.entries(fields).flatMap(([name, value]) => (value ? [`  ${name} = ${value},\n`] : []));
  return `@${isArticle ? 'article' : 'misc'}{${key},\n${lines.join('')}}\n`;
}

/** "muller2021metformin", and "muller2021metformin-2" for the next that would share it. */
function newKey(record: Evidence, taken: Set<string>): string {
  const [name = 'anon'] = asciiWords(namesOf(record)[0]?.family ?? '');
  const word = asciiWords(record.title).find(({ length }) => length >= KEY_WORD_LENGTH) ?? '';
  const stem = name + (asciiWords(record.date ?? '')[0] ?? '') + word;
  let key = stem;
  for (let count = 2; taken.has(key); count++) key = `${stem}-${count}`;
  taken.add(key);
  return key;
}

/** Braces keep a part whole where BibTeX would see a particle, a list or the word "and" in it. */
function author({ family, given, suffix }: Name): string {
  if (!given) return `{${escape(family)}}`;
  const surname = /^\p{Lu}[\p{L}\p{M}'’-]*$/u.test(family) && !/^and$/i.test(family);
  const forenames = /^[\p{L}\p{M}. -]+$/u.test(given) && !/\band\b/i.test(given);
  return [surname ? escape(family) : text(family), suffix, forenames ? given : text(given)].filter(Boolean).join(', ');
}

function escape(plain: string): string {
  return oneLine(plain).replace(/[\\{}~^`<>|&%$#_]|-(?=-)|'(?=')/g, (mark) => {
    if (COMMANDS[mark]) return `{\\${COMMANDS[mark]}}`;
    // TeX would join two hyphens into a dash, and two apostrophes into a quotation mark.
    return mark === '-' || mark === "'" ? `${mark}{}` : `\\${mark}`;
  });
}

function text(plain = ''): string | undefined {
  return braced(escape(plain));
}

/** TeX's commands are not read in an address. */
function verbatim(address = ''): string | undefined {
  return braced(oneLine(address).replace(/[{}\\ ]/g, encodeURIComponent));
}

function braced(value: string | undefined): string | undefined {
  return value ? `{${value}}` : undefined;
}
