import type { ConversationList } from '$lib/domain/conversation';
import { read, remove, send } from '$lib/ui/shell/request';

export const listConversations = (q: string, before?: string): Promise<ConversationList> =>
  read(`/api/conversations?${new URLSearchParams(before ? { q, before } : { q })}`);

export const renameConversation = (id: string, title: string): Promise<{ title: string }> =>
  send('PATCH', `/api/conversations/${id}`, { title });

export const deleteConversation = (id: string): Promise<Response> => remove(`/api/conversations/${id}`);
