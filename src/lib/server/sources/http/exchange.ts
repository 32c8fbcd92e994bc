import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import type { Dispatcher } from 'undici';
import { startDeadline } from './deadline';
import { SourceError } from './source-error';

type Headers = Record<string, string | string[] | undefined>;

export interface Outgoing {
  url: URL;
  body?: { type: string; text: string };
}

export interface Reply {
  status: number;
  headers: Headers;
  text: string;
}

interface ExchangeOptions {
  dispatcher: Dispatcher;
  service: string;
  signal: AbortSignal;
  connectTimeoutMs: number;
  maxReplyBytes: number;
  onSent(): void;
}

const HEADERS = { 'user-agent': 'DeepCritical (research assistant)', 'accept-encoding': 'gzip' };
const unzip = promisify(gunzip);

/** One request and its whole reply. Rejects with the signal's reason or a `SourceError`. */
export async function exchange(outgoing: Outgoing, options: ExchangeOptions): Promise<Reply> {
  const { status, headers, bytes } = await transfer(outgoing, options);
  if (headers['content-encoding'] !== 'gzip' || !bytes.length) return { status, headers, text: bytes.toString() };
  try {
    return { status, headers, text: (await unzip(bytes, { maxOutputLength: options.maxReplyBytes })).toString() };
  } catch (error) {
    throw new SourceError(options.service, error instanceof RangeError ? 'too_large' : 'bad_reply');
  }
}

/** Uses `dispatch`, since `request` neither tells when a connection has opened nor heeds an abort before then. */
function transfer(
  { url, body }: Outgoing,
  { dispatcher, service, signal, connectTimeoutMs, maxReplyBytes, onSent }: ExchangeOptions,
): Promise<{ status: number; headers: Headers; bytes: Buffer }> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const chunks: Buffer[] = [];
    let size = 0;
    let head = { status: 0, headers: {} as Headers };
    let upstream: Dispatcher.DispatchController | undefined;
    let ended = false;

    const connected = startDeadline(connectTimeoutMs, () => fail(new SourceError(service, 'unreachable')));
    const onAbort = (): void => fail(signal.reason);
    signal.addEventListener('abort', onAbort);

    function end(): void {
      ended = true;
      connected();
      signal.removeEventListener('abort', onAbort);
    }

    function fail(reason: unknown): void {
      if (ended) return;
      end();
      reject(reason);
      upstream?.abort(new Error('Abandoned'));
    }

    dispatcher.dispatch(
      {
        origin: url.origin,
        path: url.pathname + url.search,
        method: body ? 'POST' : 'GET',
        headers: body ? { ...HEADERS, 'content-type': body.type } : { ...HEADERS },
        body: body?.text,
      },
      {
        onRequestStart(controller) {
          if (ended) return controller.abort(new Error('Abandoned'));
          connected();
          upstream = controller;
          onSent();
        },
        onResponseStart(_controller, status, headers) {
          head = { status, headers };
        },
        onResponseData(_controller, chunk) {
          size += chunk.length;
          if (size > maxReplyBytes) fail(new SourceError(service, 'too_large'));
          else chunks.push(chunk);
        },
        onResponseEnd() {
          end();
          resolve({ ...head, bytes: Buffer.concat(chunks) });
        },
        onResponseError() {
          end();
          reject(new SourceError(service, 'unreachable', { dropped: Boolean(upstream) }));
        },
      },
    );
  });
}
