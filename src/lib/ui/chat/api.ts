import type { Attached, Attachment } from '$lib/domain/attachment';
import type { Correction } from '$lib/domain/correction';
import type { Limits } from '$lib/domain/limits';
import type { ModelChoice, ModelsInfo } from '$lib/domain/models';
import type { Failure, Mode, Run } from '$lib/domain/run';

/** What goes to the server with a question. `recheck` is the id of a run to ask again. */
export type RunOptions = { limits?: Limits; mode?: Mode; model?: ModelChoice; recheck?: string };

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
  throw refusalOf(response.status, await response.json().catch(() => null));
}

function refusalOf(status: number, body: { error?: Failure } | null): Refusal {
  const fallback = { code: 'server_error', message: `The server answered with an error (${status}).` };
  return new Refusal(status, body?.error?.message ? body.error : fallback);
}

const DEADLINE_MS = 30_000;

async function read<Body>(path: string): Promise<Body> {
  return (await request(path, { cache: 'no-store', signal: AbortSignal.timeout(DEADLINE_MS) })).json();
}

async function send<Body>(method: 'POST' | 'PUT', path: string, value: unknown): Promise<Body> {
  const init = { method, headers: { 'content-type': 'application/json' }, body: JSON.stringify(value) };
  return (await request(path, { ...init, signal: AbortSignal.timeout(DEADLINE_MS) })).json();
}

const conversationPath = (id: string): string => `/api/conversations/${encodeURIComponent(id)}`;
const runPath = (id: string): string => `/api/runs/${encodeURIComponent(id)}`;

export const fetchConversation = (id: string): Promise<{ runs: Run[] }> => read(conversationPath(id));

export const fetchRun = (id: string): Promise<Run> => read(runPath(id));

export const startRun = (question: string, conversationId: string, options: RunOptions): Promise<{ id: string }> =>
  send('POST', '/api/runs', { question, conversationId, ...options });

export const stopRun = (id: string): Promise<Response> => request(`${runPath(id)}/stop`, { method: 'POST' });

export const eventsPath = (id: string, after: number): string => `${runPath(id)}/events?after=${after}`;

export const exportPath = (id: string, format: string): string => `${runPath(id)}/export?format=${format}`;

export const saveCorrections = (id: string, corrections: Correction[]): Promise<Run> =>
  send('PUT', `${runPath(id)}/corrections`, { corrections });

export const fetchModels = (): Promise<ModelsInfo> => read('/api/models');

export const testModel = (choice: ModelChoice): Promise<{ engine: string }> => send('POST', '/api/models/test', choice);

const attachmentsPath = (conversationId: string): string => `${conversationPath(conversationId)}/attachments`;

export const fetchAttachments = (conversationId: string): Promise<{ attachments: Attachment[] }> =>
  read(attachmentsPath(conversationId));

export const removeAttachment = (conversationId: string, id: string): Promise<Response> =>
  request(`${attachmentsPath(conversationId)}/${encodeURIComponent(id)}`, { method: 'DELETE' });

/** `fetch` can't tell how much of a body has gone. */
export function uploadAttachment(
  conversationId: string,
  file: File,
  onProgress: (sent: number) => void,
  signal: AbortSignal,
): Promise<Attached> {
  return new Promise((resolve, reject) => {
    const upload = new XMLHttpRequest();
    upload.open('POST', `${attachmentsPath(conversationId)}?name=${encodeURIComponent(file.name)}`);
    upload.setRequestHeader('content-type', 'application/octet-stream');
    upload.responseType = 'json';
    upload.upload.onprogress = ({ loaded, total }) => onProgress(total ? loaded / total : 1);
    upload.onloadend = () => {
      const { status, response } = upload;
      if (status >= 200 && status < 300 && response) resolve(response);
      else reject(status ? refusalOf(status, response) : new Error('The upload was cut short.'));
    };
    signal.addEventListener('abort', () => upload.abort());
    upload.send(file);
  });
}
