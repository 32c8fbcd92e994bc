import { api } from '$lib/server/web/api';
import { streamEvents } from '$lib/server/web/event-stream';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = api(({ locals, params, request }) => streamEvents(locals.app, params.id, request));
