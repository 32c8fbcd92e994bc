import { setImmediate as breathe } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { LibraryEntry, LibraryRecord } from '$lib/domain/library';
import { entryId, identityKeys, isSameWork } from '../records/identity';
import { merge } from '../records/merge';
import { tidy } from '../records/tidy';
import { documentOf } from '../text/document';
import { countEntries, readEntries } from './entries';
import { placeOf } from './places';
import type { FullText, LibraryDb } from './storage';

/** `untitled` is a record that was not stored, because it has no title. */
export type PutOutcome = 'added' | 'updated' | 'duplicate' | 'untitled';

/** The records between two turns of the event loop: about 10 ms of work. */
const STEP = 50;

export async function putRecords(db: LibraryDb, fullText: FullText, records: LibraryRecord[]): Promise<PutOutcome[]> {
  const outcomes: PutOutcome[] = [];
  const unindexed = new Map<number, LibraryEntry>();
  for (let start = 0; start < records.length; start += STEP) {
    const step = await putStep(db, records.slice(start, start + STEP));
    outcomes.push(...step.outcomes);
    const stale = [...step.replaced].filter(([number]) => !unindexed.has(number));
    if (stale.length)
      await fullText.remove(
        db,
        stale.map(([number, { date }]) => placeOf(number, date)),
      );
    for (const [number, entry] of step.changed) unindexed.set(number, entry);
    await breathe();
  }
  await indexEntries(db, fullText, unindexed);
  return outcomes;
}

interface Step {
  outcomes: PutOutcome[];
  changed: Map<number, LibraryEntry>;
  /** Those of `changed` that were stored before, as they were. */
  replaced: Map<number, LibraryEntry>;
}

async function putStep(db: LibraryDb, given: LibraryRecord[]): Promise<Step> {
  const records = given.map(tidy).map((record) => record && { record, keys: identityKeys(record) });
  const owners = await readOwners(
    db,
    records.flatMap((item) => item?.keys ?? []),
  );
  const stored = await readEntries(db, [...new Set([...owners.values()].flat())]);
  const changed = new Map<number, LibraryEntry>();
  const newKeys: { key: string; number: number }[] = [];
  let count = await countEntries(db);

  const outcomes = records.map((item): PutOutcome => {
    if (!item) return 'untitled';
    const { record, keys } = item;
    const current = (number: number) => changed.get(number) ?? stored.get(number);
    const fits = (number: number) => {
      const entry = current(number);
      return entry && isSameWork(entry, record);
    };
    const number = keys.flatMap((key) => owners.get(key) ?? []).find(fits) ?? ++count;
    for (const key of keys) {
      const numbers = owners.get(key) ?? [];
      if (numbers.includes(number)) continue;
      owners.set(key, [...numbers, number]);
      newKeys.push({ key, number });
    }
    const before = current(number);
    const after = before ? merge(before, record) : { ...record, id: entryId(record) };
    if (isDeepStrictEqual(before, after)) return 'duplicate';
    changed.set(number, after);
    if (!before) return 'added';
    return record.kind === 'preprint' ? 'updated' : 'duplicate';
  });

  const replaced = new Map([...stored].filter(([number]) => changed.has(number)));
  if (replaced.size) {
    await db
      .deleteFrom('library_records')
      .where('number', 'in', [...replaced.keys()])
      .execute();
    await db
      .deleteFrom('library_vectors')
      .where('number', 'in', [...replaced.keys()])
      .execute();
  }
  if (newKeys.length) await db.insertInto('library_keys').values(newKeys).execute();
  if (changed.size) {
    await db.updateTable('library_size').set({ records: count }).execute();
    const rows = [...changed].map(([number, entry]) => ({ number, body: JSON.stringify(entry) }));
    await db.insertInto('library_records').values(rows).execute();
  }
  return { outcomes, changed, replaced };
}

async function readOwners(db: LibraryDb, keys: string[]): Promise<Map<string, number[]>> {
  const owners = new Map<string, number[]>();
  if (!keys.length) return owners;
  const rows = await db.selectFrom('library_keys').selectAll().where('key', 'in', keys).orderBy('number').execute();
  for (const { key, number } of rows) owners.set(key, [...(owners.get(key) ?? []), number]);
  return owners;
}

export async function indexEntries(
  db: LibraryDb,
  fullText: FullText,
  entries: Map<number, LibraryEntry>,
): Promise<void> {
  const placed = [...entries].map(([number, entry]) => ({ place: placeOf(number, entry.date), entry }));
  placed.sort((a, b) => a.place - b.place);
  for (let start = 0; start < placed.length; start += STEP) {
    const step = placed.slice(start, start + STEP);
    await fullText.add(
      db,
      step.map(({ place, entry }) => ({ place, document: documentOf(entry) })),
    );
    await breathe();
  }
}
