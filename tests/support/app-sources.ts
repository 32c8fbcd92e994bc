import { baseUrls } from './app';
import { serve } from './mock-server';

/**
 * Stands in for every service on loopback. Requests that `reply(url)` gives nothing for are never answered, which
 * holds a run in mid-search. Gives `{ env, waiting, close }`; `waiting()` counts the requests still held open.
 */
export async function startSources(reply = (_url) => undefined) {
  const held = new Set();
  const { origin, close } = await serve((request, response) => {
    const body = reply(new URL(request.url, 'http://127.0.0.1'));
    if (body) return response.setHeader('content-type', 'application/json').end(JSON.stringify(body));
    held.add(response);
    response.on('close', () => held.delete(response));
  });
  return { env: baseUrls(origin), waiting: () => held.size, close };
}
