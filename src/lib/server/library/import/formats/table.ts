import { readNames } from '$lib/server/sources/records/names';
import { findColumns, type Column } from './columns';
import type { Citation, Entry, Format } from './format';
import { readCells, splitRows, type Row } from './rows';

const DELIMITERS = [',', ';', '\t', '|'];
const MAX_LINES_ABOVE_HEADER = 30;
const NO_VALUE = /^(?:n\/?a|nan|null|none|-|#[A-Z/\d]+[!?]?)$/i;

interface Header {
  index: number;
  delimiter: string;
  cells: string[];
  columns: Map<Column, number[]>;
}

/** The line and separator that give the most known columns: titles, queries and `sep=` lines may come before it. */
function findHeader(head: string[]): Header | undefined {
  let best: Header | undefined;
  for (const [index, text] of head.slice(0, MAX_LINES_ABOVE_HEADER).entries()) {
    for (const delimiter of DELIMITERS) {
      const cells = readCells(text, delimiter);
      if (!Array.isArray(cells)) continue;
      const columns = findColumns(cells);
      const usable = columns.has('title') || (cells.length > 1 && (columns.has('pmid') || columns.has('doi')));
      if (usable && columns.size > (best?.columns.size ?? 0)) best = { index, delimiter, cells, columns };
    }
  }
  return best;
}

function read(cells: string[], { columns }: Header): Citation {
  const value = (column: Column): string | undefined =>
    columns
      .get(column)
      ?.map((place) => cells[place]?.trim())
      .find((cell) => cell && !NO_VALUE.test(cell))
      // Exports put an apostrophe before what a spreadsheet would take for a formula.
      ?.replace(/^'(?=[=+@-])/, '');
  const list = (column: Column): string[] => value(column)?.split(';') ?? [];
  // PubMed's table has these only within "Journal. 2020 Feb;63(2):103-9. doi: …".
  const [, date, volume, issue, pages] =
    /\. (\d{4}[ \w-]{0,14})(?:;([^(:.]{0,20})(?:\(([^)]{1,20})\))?(?::([\w-]{1,20}))?|[.:])/.exec(
      value('citation') ?? '',
    ) ?? [];
  return {
    title: value('title'),
    abstract: value('abstract'),
    authors: [...readNames(value('authors') ?? ''), ...list('groups').map((group) => ({ group: group.trim() }))],
    venue: value('venue'),
    volume: value('volume') ?? volume,
    issue: value('issue') ?? issue,
    firstPage: value('firstPage') ?? pages,
    lastPage: value('lastPage'),
    year: value('year'),
    date: value('date') ?? date,
    pmid: value('pmid'),
    doi: value('doi'),
    urls: [value('url') ?? ''],
    notes: value('notes'),
    types: list('types'),
    keywords: [...list('mesh'), ...list('keywords')],
    affiliations: value('affiliations')?.split(/ , (?=\()|;(?![^()[\]]{0,300}[)\]])/),
  };
}

function toEntry(row: Row, header: Header): Entry | undefined {
  if ('reason' in row) return row;
  const { line, cells } = row;
  const used = cells.findLastIndex((cell) => cell.trim()) + 1;
  const repeatsHeader = cells.every((cell, place) => cell === header.cells[place]);
  if (!used || repeatsHeader) return undefined;
  if (/^(?:grand )?total$/i.test(cells[0]?.trim() ?? '') && cells.slice(1).every((cell) => !/\p{L}/u.test(cell))) {
    return { line, reason: 'The row is a total, not a paper.' };
  }
  if (used <= header.cells.length) return { line, citation: read(cells, header) };
  if (header.cells.length === 1) return { line, citation: read([cells.join(`${header.delimiter} `)], header) };
  return { line, reason: `The row has ${used} cells, but the header has ${header.cells.length}.` };
}

export const table: Format = {
  startsAt: (head) => findHeader(head)?.index ?? -1,
  open(emit, head) {
    const header = findHeader(head);
    if (!header) throw new Error('The table has no header.');
    const rows = splitRows(header.delimiter, header.cells.length, (row) => {
      const entry = toEntry(row, header);
      if (entry) emit(entry);
    });
    return {
      line(text, number) {
        if (number > header.index + 1 && text.trim() !== '```') rows.line(text, number);
      },
      end: rows.end,
    };
  },
};
