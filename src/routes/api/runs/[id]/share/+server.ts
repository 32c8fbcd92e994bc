import { api } from '$lib/server/web/api';
import { publicOrigin } from '$lib/server/web/origin';
import type { RequestHandler } from './$types';

const link = (request: Request, token: string | undefined): Response =>
  Response.json({ url: token ? `${publicOrigin(request)}/s/${token}` : null });

export const GET: RequestHandler = api(async ({ locals: { app, visitor }, params, request }) =>
  link(request, await app.shares.tokenOf(params.id, visitor)),
);

export const POST: RequestHandler = api(async ({ locals: { app, visitor }, params, request }) =>
  link(request, await app.shares.create(params.id, visitor)),
);

export const DELETE: RequestHandler = api(async ({ locals: { app, visitor }, params }) => {
  await app.shares.revoke(params.id, visitor);
  return new Response(null, { status: 204 });
});
