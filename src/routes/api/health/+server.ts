import { api } from '$lib/server/web/api';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = api(async ({ locals }) => {
  const health = await locals.app.health();
  return Response.json(health, { status: health.status === 'ok' ? 200 : 503 });
});
