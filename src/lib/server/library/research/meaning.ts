import { setImmediate as breathe, setTimeout as sleep } from 'node:timers/promises';
import type { LibraryEntry } from '$lib/domain/library';
import type { VectorStore } from '../store/vectors';

export interface TextEmbedder {
  readonly ready: boolean;
  /** A unit vector for each text. */
  embed(texts: string[]): Promise<Float32Array[]>;
}

/** The records last added. Their vectors take about 8 MB, and one pass over them about 15 ms. */
const MOST_EMBEDDED = 20_000;
const PAGE = 50;
const GIST_LENGTH = 400;
/** The longest that a question waits for its own vector, while the other sources are still answering. */
const PATIENCE_MS = 150;
/** MiniLM's cosine, above which a record may be on the subject. Appraisal drops those that are not. */
const CLOSE = 0.4;
/** No part of a unit vector of this many dimensions comes near 0.5, so a byte holds each. */
const SCALE = 254;

const toBytes = (vector: Float32Array): Int8Array =>
  Int8Array.from(vector, (value) => Math.max(-127, Math.min(127, Math.round(value * SCALE))));

/** Finds records by meaning. They are embedded in the background, and a search uses those that are done. */
export class MeaningIndex {
  private readonly vectors = new Map<number, Int8Array>();
  private work: Promise<void> | undefined;
  private closed = false;

  constructor(
    private readonly store: VectorStore,
    private readonly embedder: TextEmbedder,
  ) {}

  /** Gives nothing where there are no vectors yet, or the model is busy. */
  async nearest(text: string, limit: number): Promise<LibraryEntry[] | undefined> {
    if (!this.embedder.ready || !this.vectors.size) return undefined;
    const embedded = this.embedder.embed([text]).catch(() => undefined);
    const [query] = (await Promise.race([embedded, sleep(PATIENCE_MS, undefined)])) ?? [];
    if (!query) return undefined;
    const close: { number: number; cosine: number }[] = [];
    for (const [number, vector] of this.vectors) {
      let sum = 0;
      for (let index = 0; index < vector.length; index++) sum += (vector[index] ?? 0) * (query[index] ?? 0);
      if (sum / SCALE >= CLOSE) close.push({ number, cosine: sum / SCALE });
    }
    const best = close.sort((a, b) => b.cosine - a.cosine).slice(0, limit);
    return [...(await this.store.entries(best.map(({ number }) => number))).values()];
  }

  /** Embeds what is new or has changed. Calls share one pass. */
  catchUp(): Promise<void> {
    return (this.work ??= this.pass().finally(() => (this.work = undefined)));
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.work?.catch(() => {});
  }

  private get active(): boolean {
    return this.embedder.ready && !this.closed;
  }

  private async pass(): Promise<void> {
    if (!this.active) return;
    const last = await this.store.lastNumber();
    const first = Math.max(1, last - MOST_EMBEDDED + 1);
    const wanted = last - first + 1;
    for (const number of this.vectors.keys()) if (number < first) this.vectors.delete(number);
    if (this.vectors.size === wanted && (await this.store.countFrom(first)) === wanted) return;

    const missing: number[] = [];
    for (let top = last; top >= first && this.active; top -= PAGE) {
      const numbers = Array.from({ length: Math.min(PAGE, top - first + 1) }, (_, index) => top - index);
      const stored = await this.store.read(numbers);
      for (const [number, vector] of stored) this.vectors.set(number, vector);
      missing.push(...numbers.filter((number) => !stored.has(number)));
      await breathe();
    }
    while (missing.length && this.active) await this.embed(missing.splice(0, PAGE));
  }

  /** One text at a time with a rest as long after it, so that a question finds the model and a core free. */
  private async embed(numbers: number[]): Promise<void> {
    const fresh = new Map<number, Int8Array>();
    for (const [number, { title, abstract }] of await this.store.entries(numbers)) {
      if (!this.active) return;
      const start = performance.now();
      const [vector] = await this.embedder.embed([`${title} ${abstract}`.slice(0, GIST_LENGTH)]);
      if (vector) fresh.set(number, toBytes(vector));
      await sleep(Math.min(performance.now() - start, PATIENCE_MS));
    }
    if (fresh.size) await this.store.write(fresh);
    for (const [number, vector] of fresh) this.vectors.set(number, vector);
  }
}
