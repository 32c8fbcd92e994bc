/** The limit on an imported or attached file. 50,000 records with abstracts and references take about 300 MB. */
export const MAX_IMPORT_MEGABYTES = 500;
export const MAX_IMPORT_BYTES = MAX_IMPORT_MEGABYTES * 2 ** 20;

/** A record of a file that was not imported. */
export interface Skipped {
  /** Where the record starts, from 1. */
  line: number;
  reason: string;
}

export interface ImportResult {
  added: number;
  duplicates: number;
  skipped: Skipped[];
  /** What had to be guessed, such as the encoding. */
  notes?: string[];
}

/** A file of papers that belongs to one conversation. */
export interface Attachment {
  id: string;
  name: string;
  /** How many different papers it holds. */
  count: number;
}

export type Attached = Pick<Attachment, 'id' | 'name'> & ImportResult;
