import { MAX_BODY_MEGABYTES } from './api';

const MAX_BODY_BYTES = MAX_BODY_MEGABYTES * 2 ** 20;
const UPLOAD_ROUTE = '/api/conversations/[id]/attachments';

const tooLarge = (): Error => Object.assign(new Error('The request is too large.'), { status: 413 });

/** SvelteKit has one limit for all bodies, which must let a large file in. This holds every other route to a small one. */
export function limitBody({ request, route }: { request: Request; route: { id: string | null } }): Request {
  const declared = Number(request.headers.get('content-length') ?? NaN);
  if (!request.body || route.id === UPLOAD_ROUTE || declared <= MAX_BODY_BYTES) return request;
  const source = request.body;
  let size = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > MAX_BODY_BYTES || declared > MAX_BODY_BYTES) throw tooLarge();
      controller.enqueue(chunk);
    },
  });
  // Cancelling would cut the connection before the refusal is read, so the rest is let through to nowhere.
  source
    .pipeTo(counter.writable, { preventCancel: true })
    .catch(() => source.pipeTo(new WritableStream()))
    .catch(() => {});
  return new Request(request, { body: counter.readable, duplex: 'half' } as RequestInit);
}
