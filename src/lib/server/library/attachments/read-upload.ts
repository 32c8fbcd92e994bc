import { AppError } from '$lib/domain/errors';
import { refuseIfTooLarge, tooLarge } from '../import/size-limit';
import type { Upload } from './attachments';

const MAX_NAME_LENGTH = 200;

function nameOf(url: URL): string {
  const name = url.searchParams.get('name')?.split(/[\\/]/).at(-1) ?? '';
  return [...name.replace(/[\p{Cc}\p{Bidi_Control}]/gu, '').trim()].slice(0, MAX_NAME_LENGTH).join('') || 'Attachment';
}

async function* chunksOf(reader: ReadableStreamDefaultReader<Uint8Array> | undefined): AsyncGenerator<Uint8Array> {
  try {
    for (let read = await reader?.read(); read?.value; read = await reader?.read()) yield read.value;
  } catch (cause) {
    if ((cause as { status?: number }).status === 413) throw tooLarge();
    throw new AppError('upload_broken', 'The upload broke off.', 400, { cause });
  }
}

async function discard(chunks: AsyncGenerator<Uint8Array>): Promise<void> {
  while (!(await chunks.next()).done);
}

/** Hands over the file that is a request's body. Its content type keeps out forms that other sites post. */
export async function withUpload<Result>(request: Request, use: (upload: Upload) => Promise<Result>): Promise<Result> {
  const { headers, signal, body } = request;
  refuseIfTooLarge(Number(headers.get('content-length')));
  const reader = body?.getReader();
  try {
    if (!/^application\/octet-stream\s*(;|$)/i.test(headers.get('content-type') ?? '')) {
      const message = 'Send the file as the body, with the header "Content-Type: application/octet-stream".';
      throw new AppError('not_a_file', message, 415);
    }
    return await use({ name: nameOf(new URL(request.url)), bytes: chunksOf(reader), signal });
  } catch (error) {
    // A browser reads no answer until it has sent the whole file, and cancelling would cut the connection.
    discard(chunksOf(reader)).catch(() => {});
    throw error;
  }
}
