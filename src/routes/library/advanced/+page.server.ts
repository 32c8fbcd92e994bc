import { redirect } from '@sveltejs/kit';
import { libraryPath } from '$lib/domain/library';
import { queryOfForm } from '$lib/server/library/query/advanced-form';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = ({ url: { searchParams } }) => {
  if (!searchParams.has('all')) return;
  const sort = searchParams.get('sort') === 'relevance' ? 'relevance' : 'newest';
  redirect(303, libraryPath(queryOfForm(searchParams), { sort }));
};
