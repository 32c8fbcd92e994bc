import { createMcpEndpoint } from '$lib/server/mcp/http';
import type { RequestHandler } from './$types';

const answer = createMcpEndpoint();

export const fallback: RequestHandler = ({ locals, request }) => answer(locals.app, request);
