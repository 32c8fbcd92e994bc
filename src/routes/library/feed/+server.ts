import { FEED_LENGTH, writeFeed } from '$lib/server/library/search/feed';
import { api } from '$lib/server/web/api';
import { publicOrigin } from '$lib/server/web/origin';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = api(async ({ locals, request, url }) => {
  const query = url.searchParams.get('q') ?? '';
  const { entries } = await locals.app.library.search(query, { sort: 'newest', limit: FEED_LENGTH });
  return new Response(writeFeed(query, entries, publicOrigin(request)), {
    headers: { 'content-type': 'application/rss+xml; charset=utf-8', 'cache-control': 'no-cache' },
  });
});
