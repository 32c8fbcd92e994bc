import { api } from '$lib/server/web/api';
import type { RequestHandler } from './$types';

export const POST: RequestHandler = api(async ({ locals, params }) =>
  Response.json(await locals.app.runs.stop(params.id)),
);
