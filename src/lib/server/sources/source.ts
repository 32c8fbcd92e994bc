import type { Evidence, SourceName } from '$lib/domain/evidence';
import type { SentQuery } from '$lib/domain/run';
import type { Caller } from './http/service';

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
  /** The papers that `text` names, for Europe PMC, which can't read PubMed's tags. */
  pmids?: string[];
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
  /** In a crowd a run does without it, sooner than wait. */
  optional?: boolean;
  /** More records are expected than `limit`, so narrower searches need not wait to see whether this brings them all. */
  overflows?: boolean;
  limit: number;
}

export interface SearchContext {
  signal: AbortSignal;
  caller?: Caller;
  /** Hands over records as soon as a reply brings them. */
  onRecords(records: Evidence[]): void;
  /** Reports each query once it has been answered or has failed. */
  onQuery(query: SentQuery): void;
  /** Reports a query that was not sent, because of this server's load. */
  onSkipped?(): void;
}

/** The queue for a service's rate limit, which all runs share. */
export interface SourceQueue {
  /** How long a query would wait for its turn, leaving room for others. */
  waitMs(): number;
  /** Whether a query costs no request, since its reply is cached or on its way. */
  isFree(query: SearchQuery): boolean;
  isResting(): boolean;
}

export interface Source {
  name: SourceName;
  /** A source that has a queue keeps its own deadlines, since only it knows when a request left. */
  queue?: SourceQueue;
  /**
   * Runs a round's queries together, so that an adapter can batch its requests. If any query fails, it rejects with
   * a message fit for the reader, after handing over what the others found.
   */
  search(queries: SearchQuery[], context: SearchContext): Promise<void>;
}
