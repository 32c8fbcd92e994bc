import { collect, readSse } from './app-client';

/** A client of the app at `origin()`, which may change with a restart. Without a cookie it is a program. */
export function clientOf(origin, cookie = '') {
  const send = (method, path, body, headers = {}) =>
    fetch(origin() + path, {
      method,
      headers: { ...(cookie && { cookie }), ...(body && { 'content-type': 'application/json' }), ...headers },
      body: body && JSON.stringify(body),
    });
  const json = async (method, path, body) => (await send(method, path, body)).json();
  return {
    cookie,
    send,
    json,
    /** Asks a question, and gives the run once it has ended. */
    async ask(question, options = {}) {
      const { id, error } = await json('POST', '/api/runs', { question, ...options });
      if (error) throw new Error(error.message);
      await collect(readSse(await send('GET', `/api/runs/${id}/events`)));
      return json('GET', `/api/runs/${id}`);
    },
  };
}

/** A client that has opened the page and kept its cookie. */
export async function newVisitor(origin) {
  const [cookie] = (await fetch(origin())).headers.getSetCookie();
  return clientOf(origin, cookie.split(';')[0]);
}
