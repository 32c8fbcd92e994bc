import { createContext } from 'svelte';
import type { Evidence } from '$lib/domain/evidence';

export type OpenRecord = {
  record: Evidence;
  quotes: string[];
  /** Its number in the report, when a citation opened it. */
  number?: number;
};

/** The record that is open in the dialog. */
export class RecordViewer {
  shown: OpenRecord | undefined = $state.raw();
}

export const [getRecordViewer, setRecordViewer] = createContext<RecordViewer>();
