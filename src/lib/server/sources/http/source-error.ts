import { AppError } from '$lib/domain/errors';

const PROBLEMS = {
  unreachable: 'could not be reached',
  timeout: 'did not answer in time',
  refused: 'refused access',
  limited: 'is limiting requests for now',
  unavailable: 'is out of service',
  bad_query: 'did not accept the search',
  bad_reply: 'sent a reply that could not be read',
  too_large: 'sent a reply that was too large to read',
  busy: 'was not asked, because this server was too busy',
};
export type FailureKind = keyof typeof PROBLEMS;

interface Details {
  httpStatus?: number;
  /** How long the service wants to be left alone. */
  retryAfterMs?: number;
  /** An open connection broke, so a new one may work. */
  dropped?: boolean;
}

/** Keeps no cause, address or body: PubMed's addresses and its 429 replies hold the API key. */
export class SourceError extends AppError {
  constructor(
    service: string,
    readonly kind: FailureKind,
    readonly details: Details = {},
  ) {
    const status = details.httpStatus ? ` (HTTP ${details.httpStatus})` : '';
    super(`source_${kind}`, `${service} ${PROBLEMS[kind]}${status}.`, 502);
  }
}

/** Whether a request was given up for this server's own load, which says nothing of the service. */
export const isBusy = (error: unknown): boolean => error instanceof SourceError && error.kind === 'busy';
