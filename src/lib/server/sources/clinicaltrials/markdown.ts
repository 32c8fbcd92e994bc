import { oneLine } from '../records/markup';

/** The registry's Markdown as plain text, a paragraph or list item a line. */
export function markdownToText(markdown: string): string {
  return markdown
    .split(/\n[ \t\r]*\n|\n(?=[ \t]{0,12}(?:[*+-]|\d{1,2}\.) )/)
    .map((block) => oneLine(block).replace(/^[*+-] /, ''))
    .filter(Boolean)
    .join('\n')
    .replace(/\\([!-/:-@[-`{-~])/g, '$1');
}
