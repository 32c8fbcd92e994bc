import { once } from 'node:events';
import { createServer } from 'node:http';

/** Serves a handler on a free loopback port. Gives `{ origin, dropConnections, close }`. */
export async function serve(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const dropConnections = () => server.closeAllConnections();
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    dropConnections,
    close() {
      server.close();
      dropConnections();
    },
  };
}
