import type { Handle, HandleServerError, ServerInit } from '@sveltejs/kit';
import type { App } from '$lib/server/app';
import { answerApi } from '$lib/server/web/api';
import { limitBody } from '$lib/server/web/body-limit';
import { guard } from '$lib/server/web/security/guard';
import { visit } from '$lib/server/web/visit';

let developmentApp: Promise<App> | undefined;

/** SvelteKit loads a route when it is first asked for, which would delay the first run's first event. */
export const init: ServerInit = async () => {
  if (import.meta.env.DEV) return;
  await Promise.all(Object.values(import.meta.glob('./routes/api/**/+server.ts')).map((load) => load()));
};

export const handle: Handle = async ({ event, resolve }) => {
  event.locals.app = event.platform?.req.app ?? (await appWithoutServe());
  event.request = limitBody(event);
  const isApi = /^\/api(\/|$)/.test(event.url.pathname);
  const answer = () => visit(event, () => resolve(event));
  return guard(event, () => (isApi ? answerApi(event, answer) : answer()));
};

export const handleError: HandleServerError = ({ error, event, status }) => {
  if (status < 500) return;
  if (event.locals.app) event.locals.app.log.error({ err: error }, 'Request failed');
  else console.error(error);
};

function appWithoutServe(): Promise<App> {
  // Inside this test, so that the built routes hold no second copy of the app.
  if (import.meta.env.DEV) {
    developmentApp ??= Promise.all([import('$lib/server/app'), import('$lib/server/settings')]).then(
      ([{ createApp }, { loadSettings }]) => createApp(loadSettings()),
    );
    return developmentApp;
  }
  throw new Error('Start the server with "deepcritical serve" or "npm start".');
}
