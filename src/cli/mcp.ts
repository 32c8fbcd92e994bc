import { Console } from 'node:console';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import type { RequestId } from '@modelcontextprotocol/sdk/types.js';
import { createApp } from '$lib/server/app';
import { watchCalls } from '$lib/server/mcp/calls';
import { createMcpServer } from '$lib/server/mcp/server';
import { loadSettings } from '$lib/server/settings';
import { askedToEnd } from './signals';

export async function mcp(): Promise<void> {
  // Stdout is the protocol's alone, whatever a library may print.
  globalThis.console = new Console(process.stderr);
  const ending = askedToEnd();
  const app = await createApp(loadSettings());
  const server = createMcpServer(app);
  try {
    const transport = new StdioServerTransport();
    const finished = whenFinished(transport);
    server.server.onerror = (err) => app.log.warn({ err }, 'Could not handle an MCP message');
    await server.connect(transport);
    await Promise.race([ending, finished]);
  } finally {
    await app.close();
  }
}

/** Resolves when the input has ended and every request in it has been answered, so that a piped request gets its reply. */
function whenFinished(transport: StdioServerTransport): Promise<void> {
  return new Promise((resolve) => {
    const open = new Set<RequestId>();
    const check = () => process.stdin.readableEnded && !open.size && resolve();
    const settle = (id: RequestId) => open.delete(id) && check();
    watchCalls(transport, { asked: (id) => open.add(id), answered: settle, cancelled: settle });
    process.stdin.on('end', check);
    process.stdout.on('error', () => resolve());
    transport.onclose = resolve;
  });
}
