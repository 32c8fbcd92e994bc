import type { Evidence, SourceName } from '$lib/domain/evidence';
import type { SentQuery } from '$lib/domain/run';

/**
 * A search in no service's syntax. Each list holds alternative names, the most used first, as plain text; a record
 * must match one name of every list that is given.
 */
export interface SearchQuery {
  drug?: string[];
  condition?: string[];
  /** Further lists of alternatives. */
  terms?: string[][];
  /** A user's own words, in place of the lists. PubMed reads its operators and tags; other sources drop the tags. */
  text?: string;
  /**
   * `trials` are reports of randomised trials, `reviews` are meta-analyses and systematic reviews, and `results` are
   * registry entries with posted results. A source skips a kind that it does not hold.
   */
  kind: 'any' | 'trials' | 'reviews' | 'preprints' | 'results';
  /** The sources to ask; all of them by default. */
  sources?: SourceName[];
  years?: { from?: number; to?: number };
  /** Ask the service again, whatever is cached. */
  fresh?: boolean;
  limit: number;
}

export interface SearchContext {
  signal: AbortSignal;
  /** Hands over records as soon as a reply brings them. */
  onRecords(records: Evidence[]): void;
  /** Reports each query once it has been answered or has failed. */
  onQuery(query: SentQuery): void;
}

export interface Source {
  name: SourceName;
  /**
   * Runs a round's queries together, so that an adapter can batch its requests. If any query fails, it rejects with
   * a message fit for the reader, after handing over what the others found.
   */
  search(queries: SearchQuery[], context: SearchContext): Promise<void>;
}
