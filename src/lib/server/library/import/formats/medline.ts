import { readName } from '$lib/server/sources/records/names';
import type { Author } from '$lib/server/sources/records/paper';
import type { Citation, Format } from './format';
import { TaggedRecord } from './tagged-record';

const TAG = /^(?=.{4}[-–])([A-Z]{2,4})\s{0,2}[-–](?:\s(.*)|)$/s;
/** Tags that a record has once, near its start. */
const OPENING_TAGS = ['PMC', 'OWN', 'STAT', 'DP'];
const NOTICES: Record<string, string> = {
  RIN: 'Retraction in',
  RRI: 'Retracted and republished in',
  ECI: 'Expression of concern in',
};

/** `AU` repeats the `FAU` before it in short, and stands alone in records from before 2002. */
function readAuthors({ fields }: TaggedRecord): Author[] {
  const authors: Author[] = [];
  let current: Author | undefined;
  for (const [index, { tag, lines }] of fields.entries()) {
    const text = lines.join(' ');
    if (tag === 'CN') authors.push((current = { group: text }));
    else if (tag === 'FAU' || (tag === 'AU' && fields[index - 1]?.tag !== 'FAU'))
      authors.push((current = readName(text)));
    else if (tag === 'AD' && current) (current.affiliations ??= []).push(text);
    else if (tag !== 'AU' && tag !== 'AUID') current = undefined;
  }
  return authors;
}

function read(record: TaggedRecord): Citation {
  const title = record.first('TI');
  return {
    title: title && !/^\[Not Available\]/i.test(title) ? title : (record.first('TT', 'BTI') ?? title),
    abstract: record.first('AB') ?? record.all('OAB').find((text) => !text.startsWith('Publisher: Abstract available')),
    authors: readAuthors(record),
    venue: record.first('JT', 'TA', 'BTI'),
    volume: record.first('VI'),
    issue: record.first('IP'),
    firstPage: record.first('PG'),
    date: record.first('DP'),
    pmid: record.first('PMID'),
    doi: record.all('AID', 'LID').find((id) => id.endsWith('[doi]')),
    types: record.all('PT'),
    notices: record.fields.flatMap(({ tag }) => NOTICES[tag] ?? []),
    keywords: record.all('MH', 'OT').map((heading) => heading.replace(/^\*|\/\*?[a-z].*/g, '')),
    affiliations: record.all('AD'),
  };
}

export const medline: Format = {
  startsAt: (head) => head.findIndex((line) => /^(?:PMID- |PMC - PMC|OWN - NLM)/.test(line)),
  open(emit) {
    let record: TaggedRecord | undefined;
    let afterBlank = false;
    function close(): void {
      if (record) emit(record.toEntry(read));
      record = undefined;
    }
    /** A blank line alone ends nothing, since editors add them. PubMed Central puts `PMC` before `PMID`. */
    function startsAnother(tag: string, { fields }: TaggedRecord): boolean {
      if (tag === 'PMID') return fields.some((field) => field.tag !== 'PMC');
      if (afterBlank && fields.at(-1)?.tag === 'SO') return true;
      return (tag === 'TI' || (afterBlank && OPENING_TAGS.includes(tag))) && fields.some((field) => field.tag === tag);
    }
    return {
      line(text, number) {
        const [, tag, value = ''] = TAG.exec(text) ?? [];
        if (tag && record && startsAnother(tag, record)) close();
        if (tag) record ??= new TaggedRecord(number);
        const isBetweenRecords = !tag && afterBlank && /^\S/.test(text);
        if (!isBetweenRecords) record?.add(tag, tag ? value : text);
        afterBlank = !text.trim();
      },
      end: close,
    };
  },
};
