import type { Evidence } from '$lib/domain/evidence';
import { createBudgetedEmbedding, similarity } from './embeddings/budget';
import type { Embedder } from './embeddings/embedder';
import { hasId } from './identity';
import { createLexicalScorer } from './lexical';
import { findLookalikes, meansTheSame } from './near-duplicates';

export interface Ranker {
  /** How well each record fits the query, from 0 to 1. */
  score(query: string, records: Evidence[], signal?: AbortSignal): Promise<number[]>;
  /** Looks only among records with no id. No record is dropped twice, or both kept and dropped. */
  nearDuplicates(records: Evidence[]): Promise<[keepId: string, dropId: string][]>;
}

const BUDGET_MS = 300;
const GIST_LENGTH = 320;
const MEANING_SHARE = 0.5;
/** MiniLM's cosine for unrelated medical texts, and for a text that squarely answers a query. */
const UNRELATED = 0.1;
const SQUARE = 0.8;

/** Ranks by wording, and by meaning too once the embedder is ready. One ranker serves every run. */
export function createRanker(embedder?: Embedder, budgetMs = BUDGET_MS): Ranker {
  const scoreWording = createLexicalScorer();
  const embed = createBudgetedEmbedding(embedder, budgetMs);

  return {
    async score(query, records, signal) {
      signal?.throwIfAborted();
      const wording = scoreWording(query, records);
      if (!embedder?.ready || records.length === 0) return wording;

      const scored = records.map((record, index) => ({ gist: gistOf(record), wording: wording[index] ?? 0 }));
      const bestFirst = [...scored].sort((a, b) => b.wording - a.wording).map(({ gist }) => gist);
      const vectors = await embed(query, [query, ...bestFirst], signal);
      const meaning = scored.map(({ gist }) => {
        const cosine = similarity(vectors.get(query), vectors.get(gist));
        return cosine === undefined ? undefined : clamp((cosine - UNRELATED) / (SQUARE - UNRELATED));
      });
      return blend(wording, meaning);
    },

    async nearDuplicates(records) {
      const pairs = findLookalikes(records.filter((record) => !hasId(record)));
      const doubtful = pairs.filter((pair) => !pair.certain).flatMap(({ keep, drop }) => [gistOf(keep), gistOf(drop)]);
      const vectors = await embed('', doubtful);
      const keptFor = new Map<string, string>();
      for (const { keep, drop, certain } of pairs) {
        if (keptFor.has(keep.id) || keptFor.has(drop.id)) continue;
        const cosine = similarity(vectors.get(gistOf(keep)), vectors.get(gistOf(drop)));
        if (certain || meansTheSame(cosine ?? 0)) keptFor.set(drop.id, keep.id);
      }
      return [...keptFor].map(([dropId, keepId]) => [keepId, dropId]);
    },
  };
}

/** Title and conclusion: the model's cost grows with length. */
function gistOf({ title, text }: Evidence): string {
  const conclusion = /^(?:conclusion|interpretation)[^:\n]{0,30}:(.*)/im.exec(text)?.[1];
  // Copied, since it becomes a cache's key, and a slice would keep the whole text alive.
  return structuredClone(`${title} ${(conclusion ?? text).trim()}`.slice(0, GIST_LENGTH));
}

/**
 * A record with no vector is taken to mean as much as its wording says, shifted by the mean gap between the two
 * among the others. Having been embedded is then neither a bonus nor a penalty.
 */
function blend(wording: number[], meaning: (number | undefined)[]): number[] {
  const gaps = meaning.flatMap((value, index) => (value === undefined ? [] : [value - (wording[index] ?? 0)]));
  const shift = gaps.reduce((sum, gap) => sum + gap / gaps.length, 0);
  return wording.map((value, index) => value + MEANING_SHARE * ((meaning[index] ?? clamp(value + shift)) - value));
}

const clamp = (value: number) => Math.min(1, Math.max(0, value));
