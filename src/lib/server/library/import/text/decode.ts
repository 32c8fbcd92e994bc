import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { AppError } from '$lib/domain/errors';
import { decodeMixed, guessCodePage } from './code-page';
import { refuseIfBinary } from './signatures';

const BLOCK_BYTES = 128 * 1024;
/** No encoding that keeps ASCII uses a lower byte within a character. */
const LOWEST_TRAILING_BYTE = 0x30;
const MARKS = { fffe0000: 'utf-32le', '0000feff': 'utf-32be', fffe: 'utf-16le', feff: 'utf-16be' };

export type Bytes = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

export interface DecodeOptions {
  /** In place of a guess, for a file that is not Unicode. */
  encoding?: string;
  onGuess(encoding: string): void;
}

/** Even blocks, however the bytes arrive, so that a file is always read alike and no step takes long. */
async function* inBlocks(bytes: Bytes): AsyncGenerator<Buffer> {
  let held: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of bytes) {
    held.push(chunk);
    size += chunk.length;
    if (size < BLOCK_BYTES) continue;
    let rest = Buffer.concat(held);
    while (rest.length >= BLOCK_BYTES) {
      const end = rest.subarray(0, BLOCK_BYTES).findLastIndex((byte) => byte < LOWEST_TRAILING_BYTE) + 1 || BLOCK_BYTES;
      yield rest.subarray(0, end);
      rest = rest.subarray(end);
    }
    [held, size] = [[rest], rest.length];
  }
  yield Buffer.concat(held);
}

function wideEncoding(head: Buffer): string | undefined {
  const start = head.toString('hex', 0, 4);
  const marked = Object.entries(MARKS).find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  const sample = head.subarray(0, 400);
  const mostlyZero = (parity: number) =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length > sample.length / 3;
  return mostlyZero(1) ? 'utf-16le' : mostlyZero(0) ? 'utf-16be' : undefined;
}

function createDecoder(head: Buffer, { encoding, onGuess }: DecodeOptions): (block: Buffer) => string {
  const wide = wideEncoding(head);
  if (wide) {
    const decoder = iconv.getDecoder(wide as 'utf-16le');
    return (block) => decoder.write(block);
  }
  const declared = /^<\?xml[^>]{0,80}encoding=["']((?!utf)[\w-]+)/i.exec(head.toString('latin1', 0, 200))?.[1];
  let codePage = encoding ?? (declared && iconv.encodingExists(declared) ? declared : undefined);
  let seenUtf8 = false;
  return (block) => {
    if (isUtf8(block)) {
      seenUtf8 ||= !isAscii(block);
      return block.toString();
    }
    if (!codePage) {
      const mixed = decodeMixed(block, seenUtf8);
      if (mixed !== undefined) return mixed;
      onGuess((codePage = guessCodePage(block)));
    }
    return iconv.decode(block, codePage);
  };
}

/** A file's text, a block at a time. Refuses a PDF, a workbook and the like by name. */
export async function* decodeText(bytes: Bytes, options: DecodeOptions): AsyncGenerator<string> {
  if (options.encoding !== undefined && !iconv.encodingExists(options.encoding)) {
    throw new AppError('bad_request', `There is no encoding "${options.encoding}". One example is windows-1250.`);
  }
  let decode: ((block: Buffer) => string) | undefined;
  for await (const block of inBlocks(bytes)) {
    if (!decode) refuseIfBinary(block);
    decode ??= createDecoder(block, options);
    // Files that were joined together have byte-order marks in the middle.
    yield decode(block).replaceAll('\uFEFF', '').replaceAll('\0', '');
  }
}
