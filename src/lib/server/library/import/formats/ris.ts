import { readName } from '$lib/server/sources/records/names';
import { CUT_SHORT, type Citation, type Format } from './format';
import { TaggedRecord } from './tagged-record';

/** Two spaces before the hyphen are the rule. One will do only for the common tags, or "T4 - …" in an abstract would pass. */
const TAG = /^\s{0,8}(?:([A-Z][A-Z\d])\s{2,3}|(TY|TI|T1|AU|A1|AB|PY|DO|JO|JF|KW|ER)\s?)[-–](?:\s(.*)|)$/s;
const TYPES: Record<string, string> = { UNPB: 'Unpublished', CONF: 'Conference', BOOK: 'Book', THES: 'Thesis' };

function readPmid(record: TaggedRecord): string | undefined {
  // Scopus, Embase and Web of Science each have a tag for it. Elsewhere a bare number may be any database's.
  const origin = record.all('DB', 'DP', 'UR').join(' ');
  const tags = ['PM', ...(/scopus/i.test(origin) ? ['C2'] : []), ...(/embase/i.test(origin) ? ['C5'] : [])];
  if (!/embase|scopus|ebsco|proquest/i.test(origin) && /pubmed|\bNLM\b|medline/i.test(origin)) tags.push('AN');
  return record.all(...tags).find((value) => /^\d+$/.test(value));
}

/** A line break is a paragraph's end in EndNote's files, and mere wrapping in others. */
const unwrap = (lines: string[]): string =>
  lines.map((line, n) => (n === 0 ? '' : /[.?!]$/.test(lines[n - 1] ?? '') ? '\n' : ' ') + line).join('');

function read(record: TaggedRecord): Citation {
  const abstract = record.lines('AB');
  const type = TYPES[record.first('TY') ?? ''];
  return {
    title: record.first('TI', 'T1', 'CT', 'TT', 'BT', 'ST'),
    abstract: unwrap(abstract.length ? abstract : record.lines('N2')),
    authors: record.lines('AU', 'A1').map(readName),
    venue: record.first('JF', 'T2', 'JO', 'JA', 'J2', 'JI', 'BT', 'PB'),
    volume: record.first('VL'),
    issue: record.first('IS'),
    firstPage: record.first('SP', 'C7'),
    lastPage: record.first('EP'),
    year: record.first('PY', 'Y1'),
    date: record.first('DA', 'Y1', 'PY'),
    pmid: readPmid(record),
    doi: record.first('DO', 'DI') ?? record.all('M3').find((value) => /^(?:doi|http|10\.)/i.test(value)),
    urls: record.lines('UR', 'L2', 'L3'),
    notes: record.lines('AN', 'C3', 'U1', 'U2', 'N1').join('\n'),
    types: [...record.all('M3').filter((value) => !/\d/.test(value)), ...(type ? [type] : [])],
    keywords: record.lines('KW'),
    affiliations: record.lines('AD'),
  };
}

/** One record may have two titles, in two languages, but not two years or DOIs as well. */
const isTwoRecords = (record: TaggedRecord): boolean =>
  record.all('TI').length > 1 && (record.all('PY').length > 1 || new Set(record.all('DO')).size > 1);

export const ris: Format = {
  startsAt: (head) => head.findIndex((line) => /^\s{0,8}TY\s{0,3}[-–]\s/.test(line)),
  open(emit) {
    let record: TaggedRecord | undefined;
    let lastLine = '';
    function close(): void {
      if (record && isTwoRecords(record))
        emit({ line: record.line, reason: 'Two records run together, with no ER and TY between them.' });
      else if (record) emit(record.toEntry(read));
      record = undefined;
    }
    return {
      line(text, number) {
        lastLine = text;
        const [, strict, loose, value = ''] = TAG.exec(text) ?? [];
        const tag = strict ?? loose;
        if (tag === 'TY' || tag === 'ER') close();
        if (tag && tag !== 'ER') record ??= new TaggedRecord(number);
        record?.add(tag, tag ? value : text);
      },
      end() {
        if (record && lastLine.trim()) emit({ line: record.line, reason: CUT_SHORT });
        else close();
      },
    };
  },
};
