import { api } from '$lib/server/web/api';
import { describeApi } from '$lib/server/web/openapi/document';
import type { RequestHandler } from './$types';

let document: object | undefined;

export const GET: RequestHandler = api(async () => Response.json((document ??= describeApi())));
