import { api } from '$lib/server/web/api';
import { sharedDownload } from '$lib/server/web/shared-download';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = api(async ({ locals, params, url }) =>
  sharedDownload(await locals.app.shares.runOf(params.token), url.searchParams.get('format') ?? 'md'),
);
