import { noSuch } from '$lib/server/runs/access';
import { parseRequest, runRequestSchema } from '$lib/server/runs/run-request';
import { api, readJson } from '$lib/server/web/api';
import type { RequestHandler } from './$types';

export const POST: RequestHandler = api(async ({ locals: { app, visitor }, request }) => {
  const asked = parseRequest(runRequestSchema, await readJson(request));
  // A mistyped id is refused, rather than answered without the earlier turns.
  if (
    asked.conversationId !== undefined &&
    (await app.conversations.access(asked.conversationId, visitor)) !== 'open'
  ) {
    throw noSuch('conversation');
  }
  const started = await app.runs.start(asked);
  return Response.json(started, { status: 202, headers: { location: `/api/runs/${started.id}` } });
});
