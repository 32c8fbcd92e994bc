import { exportResponse } from '$lib/server/runs/export/export-run';
import { api } from '$lib/server/web/api';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = api(async ({ locals, params, url }) =>
  exportResponse(await locals.app.runs.get(params.id), url.searchParams.get('format') ?? 'md'),
);
