export const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}]+/gu) ?? [];

/** A name with nothing left that any service reads as syntax between quotation marks; empty if it has no word. */
export function cleanName(name: string): string {
  const plain = name
    .normalize('NFC')
    .replace(/\[(?:tiab|ti|ab|tw|mh|mesh|majr|nm|pt|all)\]/gi, ' ')
    .replace(/[‘’]/g, "'")
    .replace(/[^\p{L}\p{N}'.,+/-]+/gu, ' ')
    .trim();
  return wordsOf(plain).length ? plain : '';
}
