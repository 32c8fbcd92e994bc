import { setImmediate as breathe } from 'node:timers/promises';
import type { ImportResult } from '$lib/domain/attachment';
import { AppError } from '$lib/domain/errors';
import type { LibraryIds, LibraryRecord } from '$lib/domain/library';
import type { Entry } from './formats/format';
import { LOOK_UP_BATCH, type LookUp } from './look-up';
import { whyOversized } from './oversized';
import { readEntries } from './read-entries';
import { refuseIfTooLarge } from './size-limit';
import type { Bytes } from './text/decode';
import { toRecord } from './to-record';

/** The records cleaned and stored between two turns of the event loop. */
const STEP = 200;
const MAX_LOOK_UPS = 100_000;
/** A file this bad is not what it seemed, and its list of reasons would fill the memory. */
const MAX_SKIPPED = 100_000;

export interface ImportOptions {
  /** Stores a batch, and gives how many of its records were new. */
  store(records: LibraryRecord[]): Promise<number>;
  lookUp: LookUp;
  encoding?: string;
}

async function* withinLimit(bytes: Bytes): AsyncGenerator<Uint8Array> {
  let size = 0;
  for await (const chunk of bytes) {
    refuseIfTooLarge((size += chunk.length));
    yield chunk;
  }
}

/** Reads a file of references as it arrives. Each record is stored, a duplicate, or skipped with a reason. */
export async function importRecords(bytes: Bytes, { store, lookUp, encoding }: ImportOptions): Promise<ImportResult> {
  const result: ImportResult = { added: 0, duplicates: 0, skipped: [] };
  const ready: LibraryRecord[] = [];
  const wanted: { line: number; ids: LibraryIds; isBare: boolean }[] = [];
  let lookUps = 0;

  function skip(line: number, reason: string): void {
    if (result.skipped.push({ line, reason }) <= MAX_SKIPPED) return;
    const [first] = result.skipped;
    const message = `Stopped at line ${line}: too many records can't be read. Line ${first?.line}: ${first?.reason}`;
    throw new AppError('unreadable_file', message, 422);
  }

  function take(entry: Entry): void {
    const { line } = entry;
    if ('reason' in entry) return skip(line, entry.reason);
    const record = 'record' in entry ? entry.record : toRecord(entry.citation);
    const oversized = whyOversized(record);
    if (oversized) skip(line, oversized);
    else if (record.title) ready.push(record);
    else if (!record.ids.pmid && !record.ids.doi) skip(line, 'The record has no title, and no PMID or DOI to look up.');
    else if (++lookUps > MAX_LOOK_UPS) skip(line, `No more than ${MAX_LOOK_UPS} ids are looked up for one file.`);
    else wanted.push({ line, ids: record.ids, isBare: !record.authors.length && !record.abstract });
  }

  async function flush(): Promise<void> {
    const batch = wanted.splice(0);
    const answers = batch.length ? await lookUp(batch.map(({ ids }) => ids)) : [];
    for (const [n, { line, isBare }] of batch.entries()) {
      const answer = answers[n];
      if (typeof answer === 'string') skip(line, isBare ? answer : `The record has no title. ${answer}`);
      else if (answer) ready.push(answer);
    }
    const records = ready.splice(0);
    const added = records.length && (await store(records));
    result.added += added;
    result.duplicates += records.length - added;
  }

  const onGuess = (guess: string): void => {
    result.notes = [`The file is not UTF-8, and was read as ${guess}. If accents look wrong, save it as UTF-8.`];
  };
  for await (const entries of readEntries(withinLimit(bytes), { encoding, onGuess })) {
    for (const entry of entries) {
      take(entry);
      if (ready.length < STEP && wanted.length < LOOK_UP_BATCH) continue;
      await flush();
      await breathe();
    }
    await breathe();
  }
  await flush();
  if (!result.added && !result.duplicates && !result.skipped.length) {
    throw new AppError('empty_file', 'The file holds no records.');
  }
  result.skipped.sort((a, b) => a.line - b.line);
  return result;
}
