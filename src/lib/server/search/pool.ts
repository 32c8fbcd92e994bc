import { isDeepStrictEqual } from 'node:util';
import type { Evidence } from '$lib/domain/evidence';
import { identityKeys, idsConflict, isPreprint, workKey } from './identity';
import { mergeCopies } from './merge';

export interface PoolChange {
  /** Records that are new, or have gained something. */
  changed: Evidence[];
  /** Ids handed out earlier whose records are now part of another. */
  replaced: string[];
}

/** One paper or registry entry, with every distinct copy that the sources gave. */
interface Entry {
  id: string;
  arrival: number;
  copies: [Evidence, ...Evidence[]];
  record: Evidence;
  mergedInto?: Entry;
}

const survivor = (entry: Entry): Entry => (entry.mergedInto ? survivor(entry.mergedInto) : entry);

/** A run's records, one for each paper or trial. It never alters the records that it is given. */
export class EvidencePool {
  readonly #byId = new Map<string, Entry>();
  readonly #byKey = new Map<string, Set<Entry>>();
  /** Each record as the caller last saw it. */
  readonly #reported = new Map<string, Evidence>();
  readonly #touched = new Set<Entry>();
  #found = 0;

  /** Every record added, repeats included. */
  get found(): number {
    return this.#found;
  }

  get duplicates(): number {
    return this.#found - this.#reported.size;
  }

  all(): Evidence[] {
    return [...this.#reported.values()];
  }

  /** The id of a replaced record leads to the one that took it in. */
  get(id: string): Evidence | undefined {
    const entry = this.#byId.get(id);
    return entry && survivor(entry).record;
  }

  add(records: Evidence[]): PoolChange {
    this.#found += records.length;
    for (const record of records) this.#place(record);
    return this.#report();
  }

  /** Makes one record of two near duplicates, unless their ids conflict or only one is a preprint. */
  fold(keepId: string, dropId: string): PoolChange {
    const [keep, drop] = [keepId, dropId].map((id) => this.#byId.get(id)).map((entry) => entry && survivor(entry));
    if (keep && drop && isPreprint(keep.record) === isPreprint(drop.record)) this.#join(keep, drop);
    return this.#report();
  }

  #place(copy: Evidence): void {
    const keys = identityKeys(copy);
    const matches = keys.flatMap((key) => this.#lookUp(key));
    let entry = matches.find((match) => !idsConflict(match.record, copy));
    if (entry) this.#absorb(entry, [copy]);
    else entry = this.#create(copy);

    for (const match of matches) {
      const [a, b] = [survivor(entry), survivor(match)];
      if (a.arrival < b.arrival) this.#join(a, b);
      else this.#join(b, a);
    }
    for (const key of keys) this.#index(key, entry);
    const work = workKey(copy);
    if (work) {
      this.#index(work, entry);
      this.#linkPreprints(this.#lookUp(work));
    }
  }

  #create(copy: Evidence): Entry {
    // Records that share a PMID but not a DOI both stay, and arrive under the same id.
    let id = copy.id;
    for (let n = 2; this.#byId.has(id); n++) id = `${copy.id}~${n}`;
    const entry: Entry = { id, arrival: this.#byId.size, copies: [copy], record: mergeCopies(id, [copy]) };
    this.#byId.set(id, entry);
    this.#touched.add(entry);
    return entry;
  }

  #absorb(entry: Entry, copies: Evidence[]): void {
    const fresh = copies.filter((copy) => !entry.copies.some((known) => isDeepStrictEqual(known, copy)));
    if (fresh.length === 0) return;
    entry.copies.push(...fresh);
    const { publishedAs } = entry.record;
    entry.record = { ...(publishedAs && { publishedAs }), ...mergeCopies(entry.id, entry.copies) };
    this.#touched.add(entry);
  }

  #join(keep: Entry, drop: Entry): void {
    if (keep === drop || idsConflict(keep.record, drop.record)) return;
    this.#absorb(keep, drop.copies);
    drop.mergedInto = keep;
    this.#touched.add(drop);
  }

  #linkPreprints(versions: Entry[]): void {
    const paper = versions.find(({ record }) => !isPreprint(record) && (record.ids.pmid || record.ids.doi));
    if (!paper) return;
    const { pmid, doi } = paper.record.ids;
    for (const entry of versions) {
      const { record } = entry;
      if (!isPreprint(record) || idsConflict({ ...record, ids: record.publishedAs ?? {} }, paper.record)) continue;
      entry.record = { ...record, publishedAs: { ...(pmid && { pmid }), ...(doi && { doi }), ...record.publishedAs } };
      this.#touched.add(entry);
    }
  }

  #index(key: string, entry: Entry): void {
    this.#byKey.set(key, (this.#byKey.get(key) ?? new Set<Entry>()).add(entry));
  }

  #lookUp(key: string): Entry[] {
    return [...(this.#byKey.get(key) ?? [])].map(survivor);
  }

  #report(): PoolChange {
    const change: PoolChange = { changed: [], replaced: [] };
    for (const { id, record, mergedInto } of this.#touched) {
      if (mergedInto) {
        if (this.#reported.delete(id)) change.replaced.push(id);
      } else if (!isDeepStrictEqual(this.#reported.get(id), record)) {
        this.#reported.set(id, record);
        change.changed.push(record);
      }
    }
    this.#touched.clear();
    return change;
  }
}
