import type { Failure } from '$lib/domain/run';

export const UNREACHABLE: Failure = {
  code: 'unreachable',
  message: 'The server could not be reached. Check your connection and try again.',
};

/** The server answered, and said no. */
class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly failure: Failure,
  ) {
    super(failure.message);
  }
}

export const failureOf = (error: unknown): Failure => (error instanceof Refusal ? error.failure : UNREACHABLE);

export const isMissing = (error: unknown): boolean => error instanceof Refusal && error.status === 404;

/** `fetch`, but a reply with an error status throws a `Refusal`. */
export async function request(address: RequestInfo | URL, init?: RequestInit): Promise<Response> {
  const response = await fetch(address, init);
  if (response.ok) return response;
  // A proxy's error page is not JSON.
  throw refusalOf(response.status, await response.json().catch(() => null));
}

export function refusalOf(status: number, body: { error?: Failure } | null): Error {
  const fallback = { code: 'server_error', message: `The server answered with an error (${status}).` };
  return new Refusal(status, body?.error?.message ? body.error : fallback);
}

const DEADLINE_MS = 30_000;

export async function read<Body>(path: string): Promise<Body> {
  return (await request(path, { cache: 'no-store', signal: AbortSignal.timeout(DEADLINE_MS) })).json();
}

export async function send<Body>(method: 'POST' | 'PUT' | 'PATCH', path: string, value: unknown): Promise<Body> {
  const init = { method, headers: { 'content-type': 'application/json' }, body: JSON.stringify(value) };
  return (await request(path, { ...init, signal: AbortSignal.timeout(DEADLINE_MS) })).json();
}

export const remove = (path: string): Promise<Response> =>
  request(path, { method: 'DELETE', signal: AbortSignal.timeout(DEADLINE_MS) });
