import { LRUCache } from 'lru-cache';
import type { Embedder } from './embedder';

const BATCH = 4;

export type BudgetedEmbedding = (
  purpose: string,
  texts: string[],
  signal?: AbortSignal,
) => Promise<Map<string, Float32Array>>;

/**
 * Embeds texts in order until the time is up, and gives the vectors to hand. A text gets one chance for each
 * `purpose`, so asking the same again does not spend the budget again on what was left over.
 */
export function createBudgetedEmbedding(embedder: Embedder | undefined, budgetMs: number): BudgetedEmbedding {
  const passedOver = new LRUCache<string, true>({ max: 10_000 });

  return async (purpose, texts, signal) => {
    const vectors = new Map<string, Float32Array>();
    if (!embedder?.ready) return vectors;
    const waiting: string[] = [];
    for (const text of new Set(texts)) {
      const vector = embedder.cached(text);
      if (vector) vectors.set(text, vector);
      else if (!passedOver.has(`${purpose}\n${text}`)) waiting.push(text);
    }

    let timer: NodeJS.Timeout | undefined;
    const timeUp = new Promise<undefined>((resolve) => (timer = setTimeout(() => resolve(undefined), budgetMs)));
    const deadline = performance.now() + budgetMs;
    while (waiting.length > 0 && !signal?.aborted && performance.now() < deadline) {
      const batch = waiting.slice(0, BATCH);
      // Where the model fails, wording alone serves.
      const embedded = await Promise.race([embedder.embed(batch).catch(() => undefined), timeUp]);
      if (!embedded) break;
      waiting.splice(0, BATCH).forEach((text, index) => embedded[index] && vectors.set(text, embedded[index]));
    }
    clearTimeout(timer);
    signal?.throwIfAborted();
    for (const text of waiting) passedOver.set(`${purpose}\n${text}`, true);
    return vectors;
  };
}

/** The cosine of two unit vectors, where both are known. */
export function similarity(a: Float32Array | undefined, b: Float32Array | undefined): number | undefined {
  return a && b && a.reduce((sum, value, index) => sum + value * (b[index] ?? 0), 0);
}
