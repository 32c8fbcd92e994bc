import { MAX_RECORD_LENGTH, TOO_LONG, type Citation, type Entry } from './format';

/** A RIS or MEDLINE record as it is gathered: tags in their order, each with its lines. */
export class TaggedRecord {
  readonly fields: { tag: string; lines: string[] }[] = [];
  private length = 0;

  constructor(readonly line: number) {}

  /** With no tag, the text carries on the last field. */
  add(tag: string | undefined, text: string): void {
    this.length += text.length + 1;
    if (this.length > MAX_RECORD_LENGTH) return;
    if (tag) this.fields.push({ tag, lines: [] });
    if (text.trim()) this.fields.at(-1)?.lines.push(text.trim());
  }

  all(...tags: string[]): string[] {
    return this.fields
      .filter(({ tag, lines }) => lines.length && tags.includes(tag))
      .map(({ lines }) => lines.join(' '));
  }

  lines(...tags: string[]): string[] {
    return this.fields.flatMap(({ tag, lines }) => (tags.includes(tag) ? lines : []));
  }

  /** The value of the first of these tags that has one. */
  first(...tags: string[]): string | undefined {
    return tags.flatMap((tag) => this.all(tag))[0];
  }

  toEntry(read: (record: TaggedRecord) => Citation): Entry {
    const { line, length } = this;
    return length > MAX_RECORD_LENGTH ? { line, reason: TOO_LONG } : { line, citation: read(this) };
  }
}
