import { EventEmitter, once } from 'node:events';
import { request as forward } from 'node:http';
import { createInterface } from 'node:readline';
import { serve } from './mock-server';

/**
 * Stands between the browser and the app, as a host's proxy does. It can drop connections, and hold an event
 * stream before a line that matches, so that a report which is written in an instant can be watched in parts.
 */
export async function startMockProxy(target) {
  const changes = new EventEmitter();
  let stopAt;

  async function relayEvents(reply, response) {
    for await (const line of createInterface({ input: reply })) {
      while (stopAt?.test(line)) await once(changes, 'change');
      response.write(`${line}\n`);
    }
    response.end();
  }

  const server = await serve((request, response) => {
    const upstream = forward(new URL(request.url, target), { method: request.method, headers: request.headers });
    upstream.on('error', () =>
      response.headersSent ? response.destroy() : response.writeHead(502).end('Bad gateway'),
    );
    upstream.on('response', (reply) => {
      response.writeHead(reply.statusCode, reply.headers).flushHeaders();
      reply.on('error', () => response.destroy());
      if (reply.headers['content-type']?.includes('event-stream')) relayEvents(reply, response).catch(() => {});
      else reply.pipe(response);
    });
    response.on('close', () => upstream.destroy());
    request.pipe(upstream);
  });

  return {
    ...server,
    retarget: (origin) => (target = origin),
    /** With no pattern, lets everything through again. */
    holdBefore(pattern) {
      stopAt = pattern;
      changes.emit('change');
    },
  };
}
