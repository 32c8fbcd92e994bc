import { WebStandardStreamableHTTPServerTransport as HttpTransport } from '@modelcontextprotocol/sdk/server/webStandardStreamableHttp.js';
import type { RequestId } from '@modelcontextprotocol/sdk/types.js';
import type { App } from '$lib/server/app';
import { newId } from '$lib/server/runs/ids';
import { watchCalls } from './calls';
import { createMcpServer } from './server';

const SESSION = 'mcp-session-id';

/**
 * MCP over streamable HTTP. Each request gets a server of its own, so an idle client costs nothing and outlives a
 * restart. The session id serves only to bring a cancellation, which is a request of its own, to its client's call.
 */
export function createMcpEndpoint(): (app: App, request: Request) => Promise<Response> {
  const calls = new Map<string, HttpTransport>();

  return async (app, request) => {
    if (request.method !== 'POST') return refusal(405, 'Send MCP messages by POST.', { allow: 'POST' });

    const session = request.headers.get(SESSION) ?? newId();
    const key = (id: RequestId): string => JSON.stringify([session, id]);
    const transport = new HttpTransport();
    watchCalls(transport, {
      asked: (id) => calls.set(key(id), transport),
      answered: (id) => calls.delete(key(id)),
      cancelled(id) {
        // Closing aborts the call and ends its stream.
        void calls.get(key(id))?.close();
        calls.delete(key(id));
      },
    });
    await createMcpServer(app).connect(transport);
    const response = await transport.handleRequest(request);
    response.headers.set(SESSION, session);
    return response;
  };
}

function refusal(status: number, message: string, headers?: Record<string, string>): Response {
  return Response.json({ jsonrpc: '2.0', id: null, error: { code: -32000, message } }, { status, headers });
}
