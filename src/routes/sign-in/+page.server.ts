import { fail, redirect } from '@sveltejs/kit';
import { pageAfterSignIn, signIn } from '$lib/server/web/security/sign-in';
import type { Actions, PageServerLoad } from './$types';

export const load: PageServerLoad = ({ locals }) => {
  if (!locals.app.security.accessToken) redirect(303, '/');
};

export const actions: Actions = {
  async default({ locals: { app }, request, cookies, url }) {
    const { accessToken } = app.security;
    if (!accessToken || (await signIn(request, cookies, accessToken))) redirect(303, pageAfterSignIn(url));
    app.log.warn('A sign-in was refused');
    return fail(403, { refused: true });
  },
};
