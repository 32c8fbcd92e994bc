import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { MAX_IMPORT_MEGABYTES } from '$lib/domain/attachment';
import { AppError } from '$lib/domain/errors';
import { createApp } from '$lib/server/app';
import { loadSettings, type Settings } from '$lib/server/settings';
import { askedToEnd, drain } from './signals';

const HANDLER = '../build/handler.js';
/** How long open streams have to deliver their last event. */
const GRACE_MS = 2000;
/** Longer than a proxy keeps an idle connection, so that it never sends a request down one that is closing. */
const KEEP_ALIVE_MS = 65_000;
/** Time enough to upload the largest attachment. */
const REQUEST_TIMEOUT_MS = 30 * 60_000;

export async function serve(): Promise<void> {
  const settings = loadSettings();
  const handler = await loadHandler();
  const app = await createApp(settings, 'web');
  try {
    const server = createServer(
      { keepAliveTimeout: KEEP_ALIVE_MS, requestTimeout: REQUEST_TIMEOUT_MS },
      (request, response) => {
        const caller = app.traffic.receive(request, response);
        handler(Object.assign(request, { app: { ...app, caller } }), response);
      },
    );
    await app.warmUp();
    const ending = askedToEnd();
    console.log(`DeepCritical is running at ${await listen(server, settings)}`);
    void app.embedder?.load();
    app.retention.start();
    if (settings.DAILY_HARVEST === 'on') app.harvester.startDaily();

    await ending;
    // The server goes on answering meanwhile, so that health can say so and readers can reconnect.
    await drain(app.runs, settings.DRAIN_SECONDS);
    const closed = new Promise((resolve) => server.close(resolve));
    const idle = setInterval(() => server.closeIdleConnections(), 20);
    await Promise.race([closed, sleep(GRACE_MS)]);
    clearInterval(idle);
    server.closeAllConnections();
  } finally {
    await app.close();
  }
}

async function loadHandler(): Promise<RequestListener> {
  const file = new URL(HANDLER, import.meta.url);
  if (!existsSync(file)) throw new AppError('not_built', 'The web app has not been built. Run "npm run build".');
  // SvelteKit's handler takes its limit from the environment alone. `limitBody` lowers it for all but uploads.
  process.env.BODY_SIZE_LIMIT = `${MAX_IMPORT_MEGABYTES}M`;
  return ((await import(/* @vite-ignore */ file.href)) as { handler: RequestListener }).handler;
}

/** Gives the address to open in a browser. */
async function listen(server: Server, { HOST, PORT }: Settings): Promise<string> {
  try {
    await once(server.listen(PORT, HOST), 'listening');
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const problem =
      code === 'EADDRINUSE'
        ? `Port ${PORT} is already in use. Stop the program that has it, or set PORT to another.`
        : code === 'EACCES'
          ? `This user may not listen on port ${PORT}. Set PORT to one above 1023.`
          : `The server can't listen on HOST ${HOST}: ${message}.`;
    throw new AppError('cannot_listen', problem, 500, { cause });
  }
  const { address, family, port } = server.address() as AddressInfo;
  const everywhere = address === '0.0.0.0' || address === '::';
  return `http://${everywhere ? 'localhost' : family === 'IPv6' ? `[${address}]` : address}:${port}`;
}
