import { error, redirect } from '@sveltejs/kit';
import { HARVEST_PROGRESS } from '$lib/domain/library';
import { isQueryError } from '$lib/server/library/query/query-error';
import { readPageRequest, resultsPage } from '$lib/server/library/search/results';
import type { Actions, PageServerLoad } from './$types';
import { questionAbout } from './question.server';

export const load: PageServerLoad = async ({ locals: { app }, url, depends }) => {
  depends(HARVEST_PROGRESS);
  const request = readPageRequest(url.searchParams);
  const harvest = app.isLocal ? await app.harvester.status() : undefined;
  const page = { query: request.query, sort: request.sort, size: await app.library.count(), harvest };
  try {
    return { ...page, results: await resultsPage(app.library, request, questionAbout) };
  } catch (fault) {
    if (!isQueryError(fault)) throw fault;
    return { ...page, problem: { message: fault.message, place: fault.place } };
  }
};

export const actions: Actions = {
  default({ locals: { app } }) {
    if (!app.isLocal) error(403, 'Only whoever runs this server can fill its library.');
    app.harvester.start();
    redirect(303, '/library');
  },
};
