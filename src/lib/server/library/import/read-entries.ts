import { bibtex } from './formats/bibtex';
import type { Entry, Format } from './formats/format';
import { idList } from './formats/id-list';
import { medline } from './formats/medline';
import { pubmedXml } from './formats/pubmed-xml';
import { ris } from './formats/ris';
import { table } from './formats/table';
import { decodeText, type Bytes, type DecodeOptions } from './text/decode';
import { LINE_END, splitLines } from './text/lines';
import { unknownFormat } from './text/signatures';

const HEAD_LINES = 500;

/** The format that shows itself first, since one format's abstracts and notes may quote another. */
function detect(head: string[]): Format | undefined {
  const [earliest] = [pubmedXml, ris, medline, bibtex, table]
    .map((format) => ({ format, at: format.startsAt(head) }))
    .filter(({ at }) => at >= 0)
    .sort((a, b) => a.at - b.at);
  return earliest?.format ?? (idList.startsAt(head) === 0 ? idList : undefined);
}

/** A file's records, in batches as its bytes arrive. The format is told from the content, never from a name. */
export async function* readEntries(bytes: Bytes, options: DecodeOptions): AsyncGenerator<Entry[]> {
  const entries: Entry[] = [];
  let lines: ReturnType<typeof splitLines> | undefined;
  for await (const text of decodeText(bytes, options)) {
    if (!lines) {
      const head = text.split(LINE_END, HEAD_LINES);
      const format = detect(head);
      if (!format) throw unknownFormat(text);
      lines = splitLines(format.open((entry) => entries.push(entry), head));
    }
    lines.write(text);
    yield entries.splice(0);
  }
  lines?.end();
  yield entries;
}
