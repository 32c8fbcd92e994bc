import { parseRequest } from '$lib/server/runs/run-request';
import { api, readJson } from '$lib/server/web/api';
import { correctionsSchema } from '$lib/server/web/workspace-requests';
import type { RequestHandler } from './$types';

export const PUT: RequestHandler = api(async ({ locals, params, request }) => {
  const { corrections } = parseRequest(correctionsSchema, await readJson(request));
  return Response.json(await locals.app.runs.correct(params.id, corrections));
});
