/** Text that went through two conversions to Windows line ends has a doubled CR. */
export const LINE_END = /\r{0,2}\n|\r/;
const MAX_LINE_LENGTH = 2 ** 20;

export interface LineSink {
  /** `number` counts from 1. A huge line, such as XML without line ends, comes in pieces that share a number. */
  line(text: string, number: number): void;
  /** Follows the last line, which is empty if the file ends with a line end. */
  end(): void;
}

export function splitLines(sink: LineSink): { write(text: string): void; end(): void } {
  let rest = '';
  let number = 1;
  function split(text: string): void {
    const lines = text.split(LINE_END);
    rest = lines.pop() ?? '';
    for (const line of lines) sink.line(line, number++);
  }
  return {
    write(block) {
      const text = rest + block;
      const undecided = /\r{0,2}$/.exec(text.slice(-2))?.[0] ?? '';
      split(text.slice(0, text.length - undecided.length));
      if (rest.length > MAX_LINE_LENGTH) {
        const end = rest.lastIndexOf('>') + 1 || rest.length;
        sink.line(rest.slice(0, end), number);
        rest = rest.slice(end);
      }
      rest += undecided;
    },
    end() {
      split(rest);
      sink.line(rest, number);
      sink.end();
    },
  };
}
