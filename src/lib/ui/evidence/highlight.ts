export type Piece = { text: string; marked: boolean };

/** Cuts a text into paragraphs of pieces, marking where each quote stands. A quote may span paragraphs. */
export function highlight(text: string, quotes: string[]): Piece[][] {
  const marked = new Uint8Array(text.length);
  for (const quote of quotes) {
    const start = evenSpaces(text).indexOf(evenSpaces(quote));
    if (start >= 0) marked.fill(1, start, start + quote.length);
  }

  const paragraphs: Piece[][] = [[]];
  for (let start = 0, end = 1; start < text.length; start = end++) {
    if (text[start] === '\n') {
      paragraphs.push([]);
      continue;
    }
    while (end < text.length && text[end] !== '\n' && marked[end] === marked[start]) end++;
    paragraphs.at(-1)?.push({ text: text.slice(start, end), marked: marked[start] === 1 });
  }
  return paragraphs.filter((pieces) => pieces.length > 0);
}

/** Keeps the length, so that a position found in the result holds in the original. */
const evenSpaces = (text: string): string => text.replace(/\s/g, ' ');
