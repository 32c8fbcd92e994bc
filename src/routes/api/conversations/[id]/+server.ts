import { api } from '$lib/server/web/api';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = api(async ({ locals, params }) =>
  Response.json(await locals.app.runs.conversation(params.id)),
);
