import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

/** For a reply that may run to megabytes of abstracts. The work is done off the main thread. */
export async function compressedJson(request: Request, body: unknown): Promise<Response> {
  const headers = { 'content-type': 'application/json', vary: 'accept-encoding' };
  if (!/\bgzip\s*(?:,|$)/.test(request.headers.get('accept-encoding') ?? '')) return Response.json(body, { headers });
  const bytes = await promisify(gzip)(JSON.stringify(body), { level: 3 });
  return new Response(new Uint8Array(bytes), { headers: { ...headers, 'content-encoding': 'gzip' } });
}
