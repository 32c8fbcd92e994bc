import type { LibraryRecord } from '$lib/domain/library';
import type { Author } from '$lib/server/sources/records/paper';
import type { LineSink } from '../text/lines';

/** A record's fields as a file has them, not yet cleaned or checked. */
export interface Citation {
  title?: string;
  abstract?: string;
  authors?: Author[];
  venue?: string;
  volume?: string;
  issue?: string;
  firstPage?: string;
  lastPage?: string;
  year?: string;
  /** With or without the year. */
  date?: string;
  pmid?: string;
  doi?: string;
  urls?: string[];
  /** Free text, in which reference managers keep a PMID or a DOI. */
  notes?: string;
  types?: string[];
  /** The kinds of notice that point at the record, such as `Retraction in`. */
  notices?: string[];
  keywords?: string[];
  affiliations?: string[];
}

/** What a reader makes of the record that starts at a line. */
export type Entry = { line: number } & ({ citation: Citation } | { record: LibraryRecord } | { reason: string });

export interface Format {
  /** The index of the first line that shows this format, or -1. */
  startsAt(head: string[]): number;
  open(emit: (entry: Entry) => void, head: string[]): LineSink;
}

/** In characters. A paper with thousands of authors fits; a file with no record ends is never held whole. */
export const MAX_RECORD_LENGTH = 8 * 2 ** 20;
export const TOO_LONG = 'The record is too long to be one paper.';
export const CUT_SHORT = 'The record is cut short.';
