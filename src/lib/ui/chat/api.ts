import type { Attached, Attachment } from '$lib/domain/attachment';
import type { Correction } from '$lib/domain/correction';
import type { Limits } from '$lib/domain/limits';
import type { ModelChoice, ModelsInfo } from '$lib/domain/models';
import type { Mode, Run } from '$lib/domain/run';
import { read, refusalOf, remove, request, send } from '$lib/ui/shell/request';

/** What goes to the server with a question. `recheck` is the id of a run to ask again. */
export type RunOptions = { limits?: Limits; mode?: Mode; model?: ModelChoice; recheck?: string };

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
  remove(`${attachmentsPath(conversationId)}/${encodeURIComponent(id)}`);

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
