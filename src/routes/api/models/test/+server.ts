import { modelChoiceSchema } from '$lib/domain/models';
import { parseRequest } from '$lib/server/runs/run-request';
import { api, readJson } from '$lib/server/web/api';
import type { RequestHandler } from './$types';

export const POST: RequestHandler = api(async ({ locals: { app }, request }) => {
  const choice = parseRequest(modelChoiceSchema, await readJson(request));
  return Response.json({ engine: await app.models.test(choice, request.signal) });
});
