import { parseRequest } from '$lib/server/runs/run-request';
import { api } from '$lib/server/web/api';
import { listQuerySchema } from '$lib/server/web/workspace-requests';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = api(async ({ locals: { app, visitor }, url }) => {
  const { q, ...page } = parseRequest(listQuerySchema, Object.fromEntries(url.searchParams));
  return Response.json(await app.conversations.list(visitor, { search: q, ...page }));
});
