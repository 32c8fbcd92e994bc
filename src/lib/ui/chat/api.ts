import type { Failure, Run } from '$lib/domain/run';

export const UNREACHABLE: Failure = {
  code: 'unreachable',
  message: 'The server could not be reached. Check your connection and try again.',
};

/** The server answered, and said no. */
export class Refusal extends Error {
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
  const body: { error?: Failure } | null = await response.json().catch(() => null);
  const fallback = { code: 'server_error', message: `The server answered with an error (${response.status}).` };
  throw new Refusal(response.status, body?.error?.message ? body.error : fallback);
}

const READ_DEADLINE_MS = 30_000;

async function read<Body>(path: string): Promise<Body> {
  return (await request(path, { cache: 'no-store', signal: AbortSignal.timeout(READ_DEADLINE_MS) })).json();
}

const runPath = (id: string): string => `/api/runs/${encodeURIComponent(id)}`;

export const fetchConversation = (id: string): Promise<{ runs: Run[] }> =>
  read(`/api/conversations/${encodeURIComponent(id)}`);

export const fetchRun = (id: string): Promise<Run> => read(runPath(id));

export async function startRun(question: string, conversationId: string): Promise<{ id: string }> {
  const body = JSON.stringify({ question, conversationId });
  return (await request('/api/runs', { method: 'POST', headers: { 'content-type': 'application/json' }, body })).json();
}

export const stopRun = (id: string): Promise<Response> => request(`${runPath(id)}/stop`, { method: 'POST' });

export const eventsPath = (id: string, after: number): string => `${runPath(id)}/events?after=${after}`;
