import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { AppError } from '$lib/domain/errors';
import { whyUnreadable } from './unreadable';

/** `text` is undefined where the line's bytes are not in the file's encoding. */
export type Line = { number: number; text: string | undefined };

type Encoding = 'latin1' | 'utf-16le' | 'utf-16be';

/** Streams the lines of a UTF-8 or UTF-16 file (`-` for stdin), leaving out blank ones. */
export async function* readLines(file: string): AsyncGenerator<Line> {
  let number = 0;
  let pending = '';
  let afterReturn = false;
  let encoding: Encoding = 'latin1';
  const finish = (raw: string): Line[] => {
    number++;
    const text = (encoding === 'latin1' ? fromUtf8(raw) : raw)?.trim();
    return text === '' ? [] : [{ number, text }];
  };
  for await (const chunk of decode(readBytes(file))) {
    encoding = chunk.encoding;
    // A chunk may end between the two halves of a CRLF.
    const pieces = (afterReturn ? chunk.text.replace(/^\n/, '') : chunk.text).split(/\r\n?|\n/);
    if (chunk.text) afterReturn = chunk.text.endsWith('\r');
    pieces[0] = pending + pieces[0];
    pending = pieces.pop() ?? '';
    for (const piece of pieces) yield* finish(piece);
  }
  yield* finish(pending);
}

async function* readBytes(file: string): AsyncGenerator<Buffer> {
  try {
    yield* file === '-' ? process.stdin : createReadStream(file);
  } catch (cause) {
    const reason = whyUnreadable(cause) ?? (cause as Error).message;
    throw new AppError('unreadable_file', `Cannot read ${file}. ${reason}`, 400, { cause });
  }
}

/** UTF-8 passes through byte for byte, as Latin-1, so that a bad byte spoils its own line and no other. */
async function* decode(chunks: AsyncIterable<Buffer>): AsyncGenerator<{ text: string; encoding: Encoding }> {
  let head = Buffer.alloc(0);
  let encoding: Encoding | undefined;
  let decoder: TextDecoder | undefined;
  for await (let bytes of chunks) {
    if (!encoding) {
      bytes = head = Buffer.concat([head, bytes]);
      if (head.length < 2) continue;
      encoding = detectEncoding(head);
      if (encoding !== 'latin1') decoder = new TextDecoder(encoding);
    }
    yield { text: decoder ? decoder.decode(bytes, { stream: true }) : bytes.toString('latin1'), encoding };
  }
  if (!encoding) yield { text: head.toString('latin1'), encoding: 'latin1' };
}

/** JSON starts with an ASCII character, so a zero byte gives away UTF-16 that has no byte-order mark. */
function detectEncoding([first, second]: Buffer): Encoding {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'latin1';
}

function fromUtf8(latin1: string): string | undefined {
  const bytes = Buffer.from(latin1, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : undefined;
}
