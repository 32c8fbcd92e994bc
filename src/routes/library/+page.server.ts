import { isQueryError } from '$lib/server/library/query/query-error';
import { readPageRequest, resultsPage } from '$lib/server/library/search/results';
import type { PageServerLoad } from './$types';
import { questionAbout } from './question.server';

export const load: PageServerLoad = async ({ locals: { app }, url }) => {
  const request = readPageRequest(url.searchParams);
  const page = { query: request.query, sort: request.sort, size: await app.library.count() };
  try {
    return { ...page, results: await resultsPage(app.library, request, questionAbout) };
  } catch (error) {
    if (!isQueryError(error)) throw error;
    return { ...page, problem: { message: error.message, place: error.place } };
  }
};
