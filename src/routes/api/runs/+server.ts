import { parseRequest, runRequestSchema } from '$lib/server/runs/run-request';
import { api, readJson } from '$lib/server/web/api';
import type { RequestHandler } from './$types';

export const POST: RequestHandler = api(async ({ locals: { app }, request }) => {
  const asked = parseRequest(runRequestSchema, await readJson(request));
  // A mistyped id is refused, rather than answered without the earlier turns.
  if (asked.conversationId !== undefined) await app.runs.conversation(asked.conversationId);
  const started = await app.runs.start(asked);
  return Response.json(started, { status: 202, headers: { location: `/api/runs/${started.id}` } });
});
