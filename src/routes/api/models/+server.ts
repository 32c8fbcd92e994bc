import { api } from '$lib/server/web/api';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = api(async ({ locals }) => Response.json(locals.app.models.describe()));
