import { AppError } from '$lib/domain/errors';
import type { Connection } from './connection';

interface Kind {
  status: number;
  /** No later call can fare better. */
  fatal?: boolean;
  /** The same call may succeed in a moment. */
  passing?: boolean;
  say(connection: Connection): string;
}

const KINDS = {
  bad_key: {
    status: 401,
    fatal: true,
    say: ({ label }) => `${label} refused the key. Check that it is whole and still active.`,
  },
  no_credit: { status: 402, fatal: true, say: ({ label }) => `${label} says that the key's credit is spent.` },
  unknown_model: {
    status: 404,
    fatal: true,
    say: ({ label, model }) => `${label} has no model called ${model}, or none that this key may use.`,
  },
  rate_limited: {
    status: 429,
    passing: true,
    say: ({ label }) => `${label} is limiting the rate of requests. Try again in a minute.`,
  },
  daily_cap: {
    status: 429,
    fatal: true,
    say: () => "This site's daily allowance for its model is used up. A key of your own still works.",
  },
  model_budget: { status: 429, say: () => "The run's budget for the model ran short." },
  model_timeout: { status: 504, say: ({ label }) => `${label} did not answer in time.` },
  model_unreachable: { status: 502, passing: true, say: ({ label }) => `${label} could not be reached.` },
  model_down: { status: 502, passing: true, say: ({ label }) => `${label} reported a fault of its own.` },
  model_cut_off: { status: 502, say: () => "The model's answer broke off." },
  model_context: {
    status: 502,
    say: () => "The prompt was too long for the model's context (see LLM_CONTEXT_TOKENS).",
  },
  model_refused: { status: 502, say: ({ label }) => `${label} refused the request.` },
  model_garbled: { status: 502, say: () => "The model's answer could not be read." },
} satisfies Record<string, Kind>;
export type FailureCode = keyof typeof KINDS;

/** It has no cause and none of the provider's words, since either may hold the key. */
export class ModelFailure extends AppError {
  readonly fatal: boolean;
  readonly passing: boolean;

  constructor(
    code: FailureCode,
    connection: Connection,
    readonly retryAfterMs?: number,
  ) {
    const kind: Kind = KINDS[code];
    super(code, kind.say(connection), kind.status);
    this.fatal = Boolean(kind.fatal);
    this.passing = Boolean(kind.passing);
  }
}

interface ProviderError {
  name?: string;
  statusCode?: number;
  responseBody?: string;
  responseHeaders?: Record<string, string>;
}

const NO_CREDIT = /insufficient_quota|credit balance|billing_|spend(?:ing)? (?:cap|limit)|usage limits/i;
const NO_MODEL = /model_not_(?:found|supported)|(?:invalid|unknown) model|model\b.{0,140}(?:not exist|not found)/i;
const TOO_LONG = /context[ _](?:length|size|window)|prompt is too long/i;

export function failureOf(error: unknown, connection: Connection): ModelFailure {
  if (error instanceof ModelFailure) return error;
  const reply: ProviderError = error ?? {};
  const seconds = Number(reply.responseHeaders?.['retry-after']);
  return new ModelFailure(codeOf(reply), connection, seconds >= 0 ? seconds * 1000 : undefined);
}

function codeOf({ name, statusCode: status, responseBody = '' }: ProviderError): FailureCode {
  const body = responseBody.slice(0, 2000);
  if (!status) return name === 'AI_APICallError' || name === 'TypeError' ? 'model_unreachable' : 'model_garbled';
  if (status < 400) return 'model_garbled';
  if (status === 401) return 'bad_key';
  if (status === 402 || NO_CREDIT.test(body)) return 'no_credit';
  if (status === 429) return 'rate_limited';
  if (status === 404 || NO_MODEL.test(body)) return 'unknown_model';
  if (status === 403) return 'bad_key';
  if (status === 413 || TOO_LONG.test(body)) return 'model_context';
  return status >= 500 && status !== 501 ? 'model_down' : 'model_refused';
}
