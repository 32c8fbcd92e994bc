import type { ConversationList } from '$lib/domain/conversation';
import { request } from '$lib/ui/chat/api';

const DEADLINE_MS = 30_000;

const send = (path: string, init?: RequestInit): Promise<Response> =>
  request(`/api/conversations${path}`, { ...init, signal: AbortSignal.timeout(DEADLINE_MS) });

export async function listConversations(q: string, before?: string): Promise<ConversationList> {
  return (await send(`?${new URLSearchParams(before ? { q, before } : { q })}`)).json();
}

export async function renameConversation(id: string, title: string): Promise<{ title: string }> {
  const init = { method: 'PATCH', headers: { 'content-type': 'application/json' }, body: JSON.stringify({ title }) };
  return (await send(`/${id}`, init)).json();
}

export const deleteConversation = (id: string): Promise<Response> => send(`/${id}`, { method: 'DELETE' });
