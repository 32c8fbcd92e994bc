import { Chat } from '@ai-sdk/svelte';
import { DefaultChatTransport } from 'ai';
import type { RunEvent } from '$lib/domain/events';
import { request } from '$lib/ui/shell/request';
import { type RunOptions } from './api';

type Question = {
  conversationId: string;
  text: string;
  options: RunOptions;
  signal: AbortSignal;
  onEvent: (event: RunEvent, number: number) => void;
};

/** Starts a run and relays its events. Resolves when the stream ends; rejects when it is refused or breaks. */
export async function streamAnswer({ conversationId, text, options, signal, onEvent }: Question): Promise<void> {
  // The server holds the conversation, so each question has a Chat of its own and travels alone.
  const chat = new Chat({
    id: conversationId,
    transport: new DefaultChatTransport({ api: '/api/chat', fetch: request }),
    onData: (part) => onEvent(part.data as RunEvent, Number(part.id)),
  });
  signal.addEventListener('abort', () => void chat.stop());
  await chat.sendMessage({ text }, { body: options });
  if (chat.error) throw chat.error;
}
