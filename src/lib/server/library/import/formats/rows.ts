import { parse, type CsvError } from 'csv-parse/sync';
import type { LineSink } from '../text/lines';
import { MAX_RECORD_LENGTH } from './format';

const MAX_LINES_A_ROW = 2000;
/** Each cell of several lines has its row parsed once more. */
const MAX_PARSES_A_ROW = 16;
const UNCLOSED = 'The row has a quotation mark that is not closed.';

export type Row = { line: number } & ({ cells: string[] } | { reason: string });

/** A row's cells; `open` if a quoted cell runs on past the text, `bad` if its quotes break the rules. */
export function readCells(text: string, delimiter: string, relaxed = false): string[] | 'open' | 'bad' {
  if (!text.includes('"')) return text.split(delimiter);
  try {
    const options = { delimiter, record_delimiter: '\0', trim: delimiter !== '\t', relax_quotes: relaxed };
    return parse(text, options)[0] ?? [];
  } catch (error) {
    return (error as CsvError).code === 'CSV_QUOTE_NOT_CLOSED' ? 'open' : 'bad';
  }
}

/**
 * Parses each row apart, because a parser that is given the whole stream lets one stray quotation mark swallow the
 * rows after it. Here they are read again.
 */
export function splitRows(delimiter: string, width: number, emit: (row: Row) => void): LineSink {
  let held: { text: string; line: number }[] = [];
  let [length, parses] = [0, 0];

  /** Web of Science and some scripts never quote, so a quotation mark may be a cell's own text. */
  function readLoosely(text: string): string[] | undefined {
    const readings = [readCells(text, delimiter, true), ...(delimiter === '\t' ? [text.split(delimiter)] : [])];
    return readings.find((cells): cells is string[] => Array.isArray(cells) && cells.length === width);
  }

  /** The first line that is held starts no good row of several lines. */
  function giveUp(): void {
    const [first, ...others] = held;
    [held, length, parses] = [[], 0, 0];
    if (!first) return;
    const cells = readLoosely(first.text);
    emit(cells ? { line: first.line, cells } : { line: first.line, reason: UNCLOSED });
    for (const other of others) take(other.text, other.line);
  }

  function take(text: string, line: number): void {
    held.push({ text, line });
    length += text.length;
    if (held.length > MAX_LINES_A_ROW || length > MAX_RECORD_LENGTH) return giveUp();
    if (held.length > 1 && !text.replaceAll('""', '').includes('"')) return;
    const cells = readCells(held.map((part) => part.text).join('\n'), delimiter);
    if (cells === 'open' && ++parses < MAX_PARSES_A_ROW) return;
    if (cells === 'bad') return giveUp();
    const start = held[0]?.line ?? line;
    emit(
      cells === 'open'
        ? { line: start, reason: `The quotation marks from here to line ${line} do not pair up.` }
        : { line: start, cells },
    );
    [held, length, parses] = [[], 0, 0];
  }

  return {
    line: take,
    end() {
      while (held.length) giveUp();
    },
  };
}
