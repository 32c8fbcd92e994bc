/** Every run of spaces, line breaks and control characters becomes one space. */
export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}

/** The words that can be spelt in lower-case ASCII, without their accents. */
export function asciiWords(text: string): string[] {
  const plain = text.normalize('NFKD').replace(/[\p{M}'’]/gu, '');
  return plain.toLowerCase().match(/[a-z\d]+/g) ?? [];
}
