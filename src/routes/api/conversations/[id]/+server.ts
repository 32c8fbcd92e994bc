import { parseRequest } from '$lib/server/runs/run-request';
import { api, readJson } from '$lib/server/web/api';
import { compressedJson } from '$lib/server/web/compressed';
import { renameSchema } from '$lib/server/web/workspace-requests';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = api(async ({ locals: { app, visitor }, params, request }) =>
  compressedJson(request, await app.conversations.get(params.id, visitor)),
);

export const PATCH: RequestHandler = api(async ({ locals: { app, visitor }, params, request }) => {
  const { title } = parseRequest(renameSchema, await readJson(request));
  return Response.json(await app.conversations.rename(params.id, visitor, title));
});

export const DELETE: RequestHandler = api(async ({ locals: { app, visitor }, params }) => {
  await app.conversations.delete(params.id, visitor);
  return new Response(null, { status: 204 });
});
