import type { RequestEvent } from '@sveltejs/kit';
import { noSuch } from '$lib/server/runs/access';
import { refusalOf } from './admit';
import { api } from './api';
import { isSecure } from './origin';
import { visitorCookie, visitorIn } from './visitor-cookie';

type Resolve = () => Response | Promise<Response>;

const OWNED_ROUTE = /^\/api\/(runs|conversations)\/\[(\w+)/;
const CONVERSATION_PAGE = '/(chat)/c/[id]';

/** Answers a request as its visitor: from here on, `locals.app.runs` reaches only what they may. */
export async function visit(event: RequestEvent, resolve: Resolve): Promise<Response> {
  const { locals, request, route, params, cookies } = event;
  locals.visitor = visitorIn(cookies);
  locals.app = { ...locals.app, runs: locals.app.runs.as(locals.visitor, locals.app.caller?.id) };
  const refusal = await refusalOf(event);
  if (refusal) return refusal;

  const [, kind, parameter = ''] = OWNED_ROUTE.exec(route.id ?? '') ?? [];
  if (kind) return api(() => guard(event, kind, params[parameter as keyof typeof params] ?? '', resolve))(event);

  const response = await resolve();
  const isPage = request.method === 'GET' && response.headers.get('content-type')?.startsWith('text/html');
  return isPage ? asPage(event, response) : response;
}

/** Stands before every route under a run or a conversation. One that does not exist yet is its route's to create. */
async function guard({ locals }: RequestEvent, kind: string, id: string, resolve: Resolve): Promise<Response> {
  const { app, visitor } = locals;
  if (kind === 'runs') await app.runs.state(id);
  else if ((await app.conversations.access(id, visitor)) === 'closed') throw noSuch('conversation');
  return resolve();
}

async function asPage({ locals, request, route, params, cookies }: RequestEvent, page: Response): Promise<Response> {
  const headers = new Headers(page.headers);
  headers.append('set-cookie', visitorCookie(cookies, isSecure(request)));
  // A shared cache would hand one visitor's cookie to the next.
  headers.set('cache-control', 'private, no-cache');
  // The page holds nothing of the conversation, which its script fetches, so only the status has to differ.
  const unreachable =
    route.id === CONVERSATION_PAGE &&
    (await locals.app.conversations.access(params.id ?? '', locals.visitor)) !== 'open';
  return new Response(page.body, { status: unreachable ? 404 : page.status, headers });
}
