import { stringify } from 'csv-stringify/sync';
import type { Appraisal, Evidence } from '$lib/domain/evidence';
import { DESIGN_LABELS, DISCLAIMER, ROLE_LABELS, SOURCE_LABELS, STANCE_LABELS } from '$lib/domain/labels';
import { webUrl } from '$lib/domain/links';
import type { Run } from '$lib/domain/run';
import { abstractOf, listRecords, marksOf } from './records';

type Cell = string | number | undefined;
type Row = Evidence & { number?: number; reading: Partial<Appraisal> };

/** Excel spills a longer cell into new rows. */
const CELL_LIMIT = 32_767;
const CUT = ' [cut to fit the cell]';
const FORMULA = /^\s*[=+\-@＝＋－＠]/;

const rounded = (value: number | undefined): Cell => value && Number(value.toFixed(3));

/** Volume, issue and pages are left out, because Excel turns "3-12" into a date and "12e3" into 12000. */
const COLUMNS: Record<string, (row: Row) => Cell> = {
  Reference: ({ number }) => number,
  Title: ({ title }) => title,
  Authors: ({ authors }) => authors.join('; '),
  Year: ({ date }) => date?.slice(0, 4),
  Venue: ({ venue }) => venue,
  Source: ({ source }) => SOURCE_LABELS[source],
  Standing: (row) => marksOf(row).join('; '),
  Drug: ({ reading }) => reading.drug,
  Condition: ({ reading }) => reading.condition,
  Role: ({ reading: { role } }) => role && ROLE_LABELS[role],
  Design: ({ reading: { design } }) => design && DESIGN_LABELS[design],
  Participants: ({ reading }) => reading.participants,
  Stance: ({ reading: { stance } }) => stance && STANCE_LABELS[stance],
  Quote: ({ reading }) => reading.quote,
  'Effect measure': ({ reading }) => reading.effect?.measure,
  Effect: ({ reading }) => reading.effect?.value,
  'Interval low': ({ reading }) => reading.effect?.low,
  'Interval high': ({ reading }) => reading.effect?.high,
  'Interval level': ({ reading }) => reading.effect?.level,
  Outcome: ({ reading }) => reading.effect?.outcome,
  Weight: ({ reading }) => rounded(reading.weight),
  'Why discounted': ({ reading }) => reading.discounted,
  Excluded: ({ reading }) => (reading.excluded ? 'Yes' : undefined),
  Relevance: ({ relevance }) => rounded(relevance),
  'Trial status': ({ trial }) => trial?.status,
  'Why stopped': ({ trial }) => trial?.whyStopped,
  PMID: ({ ids }) => ids.pmid,
  DOI: ({ ids }) => ids.doi,
  NCT: ({ ids }) => ids.nct,
  URL: ({ url }) => webUrl(url),
  'Record id': ({ id }) => id,
  Abstract: abstractOf,
  Note: ({ appraisal }) => appraisal && DISCLAIMER,
};

/** The evidence table, a row a record. */
export function toCsv(run: Run): string {
  const rows = listRecords(run).map(({ record, number }) => {
    const row = { ...record, number, reading: record.appraisal ?? {} };
    return Object.values(COLUMNS).map((column) => safe(column(row)));
  });
  // Text is always quoted, so that no spreadsheet splits it at a semicolon or a tab.
  return stringify([Object.keys(COLUMNS), ...rows], { bom: true, record_delimiter: '\r\n', quoted_string: true });
}

/** A number is left alone, so that a negative one can still be summed. */
function safe(cell: Cell): Cell {
  if (typeof cell !== 'string') return cell;
  const printable = cell.replace(/[^\P{Cc}\n]/gu, ' ');
  const text = FORMULA.test(printable) ? `'${printable}` : printable;
  if (text.length <= CELL_LIMIT) return text || undefined;
  return text.slice(0, CELL_LIMIT - CUT.length).replace(/\p{Surrogate}$/u, '') + CUT;
}
