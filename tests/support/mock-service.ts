import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

async function listen(server) {
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return `http://127.0.0.1:${server.address().port}`;
}

/** A service on loopback for the length of one test. `answer(request, count)` gives `{ status, headers, body }`. */
export async function serve(answer) {
  const requests = [];
  const server = createServer(async (incoming, response) => {
    const at = performance.now();
    const url = new URL(incoming.url, 'http://127.0.0.1');
    const params = new URLSearchParams([...url.searchParams, ...new URLSearchParams(await text(incoming))]);
    const request = { path: url.pathname, params, at, socket: incoming.socket };
    const { status = 200, headers, body } = await answer(request, requests.push(request));
    response.writeHead(status, headers).end(body);
  });
  onTestFinished(() => server.close().closeAllConnections());
  return { origin: await listen(server), requests, server };
}

/** An address on loopback at which nothing listens. */
export async function closedOrigin() {
  const server = createServer();
  const origin = await listen(server);
  await new Promise((resolve) => server.close(resolve));
  return origin;
}
