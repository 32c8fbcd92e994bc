import { api, readJson } from '$lib/server/web/api';
import { readChatRequest } from '$lib/server/web/chat-request';
import { streamChat } from '$lib/server/web/chat-stream';
import type { RequestHandler } from './$types';

export const POST: RequestHandler = api(async ({ locals: { app }, request }) => {
  const { id } = await app.runs.start(await readChatRequest(await readJson(request), app.runs));
  return streamChat(app, id);
});
