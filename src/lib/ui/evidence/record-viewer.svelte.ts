import { createContext } from 'svelte';
import type { Evidence } from '$lib/domain/evidence';

export type OpenRecord = {
  record: Evidence;
  quotes: string[];
  /** Its number in the report, when a citation opened it. */
  number?: number;
};

/** A record as its card opens it. */
export const keyFinding = (record: Evidence): OpenRecord => ({
  record,
  quotes: record.appraisal?.quote ? [record.appraisal.quote] : [],
});

/** The record that is open in the dialog. */
export class RecordViewer {
  shown: OpenRecord | undefined = $state.raw();
}

export const [getRecordViewer, setRecordViewer] = createContext<RecordViewer>();
