export interface XmlElement {
  /** Where its opening tag starts. */
  at: number;
  attributes: string;
  /** Its content as written, markup and all; undefined if it is never closed. */
  inner: string | undefined;
}

const ENDS_A_NAME = new Set(['>', '/', ' ', '\n', '\r', '\t']);

/**
 * Each element of a name that never nests within itself, which holds for all that are read from PubMed. Most of a
 * record is references and affiliations, and a general parser spends its time building trees of them.
 */
export function* scan(xml: string, name: string): Generator<XmlElement> {
  const [open, close] = [`<${name}`, `</${name}>`];
  function nextOpening(from: number): number {
    let at = xml.indexOf(open, from);
    while (at >= 0 && !ENDS_A_NAME.has(xml.charAt(at + open.length))) at = xml.indexOf(open, at + 1);
    return at;
  }
  let end = 0;
  for (let at = nextOpening(0), next: number; at >= 0; at = next) {
    const start = xml.indexOf('>', at) + 1;
    if (!start) return;
    next = nextOpening(start);
    if (end >= 0 && end < start) end = xml.indexOf(close, start);
    const closed = end >= 0 && (next < 0 || end < next);
    const inner = xml[start - 2] === '/' ? '' : closed ? xml.slice(start, end) : undefined;
    yield { at, attributes: xml.slice(at + open.length, start - 1), inner };
  }
}

export function all(xml: string, name: string): (XmlElement & { inner: string })[] {
  return [...scan(xml, name)].filter((element): element is XmlElement & { inner: string } => Boolean(element.inner));
}

/** The content of the first element of this name; empty if there is none. */
export function first(xml: string, name: string): string {
  return scan(xml, name).next().value?.inner ?? '';
}

export function attribute({ attributes }: XmlElement, name: string): string | undefined {
  for (const match of attributes.matchAll(/\s(\w{1,40})=(?:"([^"]*)"|'([^']*)')/g)) {
    if (match[1] === name) return match[2] ?? match[3];
  }
  return undefined;
}
