import { MAX_RECORD_LENGTH } from './format';

const FIELD_NAME = /([a-zA-Z][\w\s:.+-]{0,60})=\s*/g;
const BARE_VALUE = /[^\s,#{}()"]*/y;
const JOIN = /\s*#\s*/y;
const CLOSING = /\s*,?\s*[})]/y;
const COMMENT_LINE = /^[ \t]*%.*$/m;

const MAX_FIELDS = 1000;
/** How far to look for the end of a value whose braces do not pair up. */
const MAX_LOOSE_VALUE = 50_000;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Where the value that opens at a brace or a quotation mark closes, or -1. */
function closingOf(text: string, start: number): number {
  const quoted = text[start] === '"';
  let depth = quoted ? 0 : 1;
  for (let at = start + 1; at < text.length; at++) {
    const sign = text[at];
    if (sign === '\\') at++;
    else if (sign === '{') depth++;
    else if (sign === '}' && --depth === 0 && !quoted) return at;
    else if (sign === '"' && quoted && depth <= 0) return at;
  }
  return -1;
}

/** Managers write a text's own braces unescaped. Then only the layout, a field a line, shows where the value ends. */
function closingByLayout(text: string, start: number): number {
  const next = /\}(?=,[ \t]*\n\s{0,20}[\w :.+-]{1,60}=\s{0,3}[{"\d]|,?[ \t]*\n\s{0,20}\}\s{0,9}$)/g;
  return matchAt(next, text.slice(0, start + MAX_LOOSE_VALUE), start)?.index ?? -1;
}

function readValue(text: string, start: number, macros: Map<string, string>): [string, end: number] | undefined {
  let value = '';
  for (let at = start; ;) {
    if (text[at] === '{' || text[at] === '"') {
      let end = closingOf(text, at);
      if (end < 0 || !/^\s*[,#})]/.test(text.slice(end + 1, end + 40))) {
        const laidOut = closingByLayout(text, at);
        // A missing comma is no reason to run on into the next field.
        if (laidOut >= 0 && !(end >= 0 && /^\s*[\w-]+\s*=/.test(text.slice(end + 1, end + 40)))) end = laidOut;
      }
      if (end < 0) return undefined;
      value += text.slice(at + 1, end);
      at = end + 1;
    } else {
      const word = matchAt(BARE_VALUE, text, at)?.[0] ?? '';
      value += macros.get(word.toLowerCase()) ?? word;
      at += word.length;
    }
    if (value.length > MAX_RECORD_LENGTH) return undefined;
    const join = matchAt(JOIN, text, at);
    if (!join) return [value, at];
    at += join[0].length;
  }
}

/** An entry's fields by their names in lower case, and where it ends; nothing if it never does. It needs no key. */
export function readFields(
  entry: string,
  macros: Map<string, string>,
): { fields: Map<string, string>; end: number } | undefined {
  const fields = new Map<string, string>();
  let at = entry.search(/[{(]/) + 1;
  for (let count = 0; !matchAt(CLOSING, entry, at); count++) {
    if (count > MAX_FIELDS) return undefined;
    const name = matchAt(FIELD_NAME, entry, at);
    if (!name) return entry.includes('}', at) ? { fields, end: at } : undefined;
    const commented = COMMENT_LINE.test(entry.slice(at, name.index).split('\n').at(-1) ?? '');
    const read = readValue(entry, name.index + name[0].length, macros);
    if (!read) return undefined;
    const key = (name[1] ?? '')
      .trim()
      .toLowerCase()
      .replace(/^[^]*\n\s*/, '');
    if (!commented && !fields.has(key)) fields.set(key, read[0]);
    at = read[1];
  }
  return { fields, end: at };
}
