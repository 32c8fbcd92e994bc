import type { LibraryAuthor, LibraryRecord } from '$lib/domain/library';
import { readJsonLines } from '../tests/support/real-data';

const DAY_MS = 86_400_000;
const FIRST_DAY = Date.UTC(2016, 0, 1);
const DAYS = 3650;

function authorOf(name: string): LibraryAuthor {
  const [last, given] = name.includes(',') ? name.split(',') : [name.split(' ').at(-1), name.replace(/ ?\S+$/, '')];
  return { last: last?.trim(), given: given?.trim() };
}

/** The corpus's papers and preprints. */
export function corpusRecords(): LibraryRecord[] {
  const preprints = readJsonLines('corpus/preprints.jsonl.gz').map((row): LibraryRecord => ({
    kind: 'preprint',
    server: row.server,
    ids: { doi: row.doi },
    title: row.title,
    abstract: row.abstract ?? '',
    authors: (row.authors ?? '').split(';').filter(Boolean).map(authorOf),
    subjects: [row.category ?? ''],
    date: row.date,
    version: Number(row.version) || undefined,
  }));
  const papers = readJsonLines('corpus/pubmed.jsonl.gz').map((row): LibraryRecord => ({
    kind: 'imported',
    ids: { pmid: row.pmid, doi: row.doi ?? undefined },
    title: row.title ?? '',
    abstract: row.abstract ?? '',
    authors: (row.authors ?? []).map(({ last, fore, initials }: Record<string, string | null>) => ({
      last: last ?? undefined,
      given: fore ?? initials ?? undefined,
    })),
    subjects: [],
    date: row.date ?? undefined,
    venue: row.journal ?? undefined,
  }));
  return [...preprints, ...papers].filter(({ title }) => title);
}

/** The corpus over and over, each copy a paper of its own. Dates come in no order, which is the slower case. */
export function copyOf(corpus: LibraryRecord[], number: number): LibraryRecord {
  const record = corpus[number % corpus.length];
  if (!record) throw new Error('The corpus is empty.');
  const date = new Date(FIRST_DAY + ((number * 7919) % DAYS) * DAY_MS).toISOString().slice(0, 10);
  return { ...record, ids: { doi: `10.0000/copy.${number}` }, title: `${record.title} c${number}`, date };
}
