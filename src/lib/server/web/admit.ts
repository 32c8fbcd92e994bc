import type { RequestEvent } from '@sveltejs/kit';
import { z } from 'zod';
import { isAppError, type AppError } from '$lib/domain/errors';
import type { App } from '$lib/server/app';
import { errorResponse, retryHeader } from './api';
import { isLookUp, lookUpsOf } from './look-ups';

const STREAMS = ['POST /api/chat', 'GET /api/runs/[id]/events', 'POST /mcp'];
/** It starts no run, but has the server call out, and would let a stranger try out stolen keys. */
const KEY_TEST = 'POST /api/models/test';

const toolCallSchema = z.object({ method: z.literal('tools/call'), params: z.object({ name: z.string() }) });

/** The refusal of a request that is past one of its caller's limits, before its route has done any work. */
export async function refusalOf({ locals, request, route }: RequestEvent): Promise<Response | undefined> {
  const { caller, runs } = locals.app;
  if (!caller) return undefined;
  const asked = `${request.method} ${route.id}`;
  try {
    if (STREAMS.includes(asked)) caller.holdStream();
    if (asked === KEY_TEST) await runs.allowance.spend(caller.id);
    // Once a tool has been called, the reply's status has gone out as 200.
    const spent = asked === 'POST /mcp' && (await toolRefusal(locals.app, caller.id, request));
    return spent ? mcpRefusal(spent) : undefined;
  } catch (error) {
    if (!isAppError(error)) throw error;
    return route.id === '/mcp' ? mcpRefusal(error) : errorResponse(error);
  }
}

async function toolRefusal(app: App, caller: string, request: Request): Promise<AppError | undefined> {
  const [noRuns, noLookUps] = await Promise.all([app.runs.allowance.refusal(caller), lookUpsOf(app).refusal()]);
  if (!noRuns && !noLookUps) return undefined;
  const body = request.clone().json();
  const tool = toolCallSchema.safeParse(await body.catch(() => null)).data?.params.name ?? '';
  if (tool === 'research') return noRuns;
  return isLookUp(tool) ? noLookUps : undefined;
}

function mcpRefusal(refusal: AppError): Response {
  const body = { jsonrpc: '2.0', id: null, error: { code: -32000, message: refusal.message } };
  return Response.json(body, { status: refusal.status, headers: retryHeader(refusal) });
}
