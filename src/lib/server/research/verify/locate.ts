import type { Evidence } from '$lib/domain/evidence';
import { outlineOf, type OutlinedSentence } from '../appraise/outline';

const SHORTEST_QUOTE = 15;
const MOST_SENTENCES = 3;

/**
 * Finds a model's quote in a record, and gives the whole sentences that hold it in the record's own characters.
 * A fragment could leave out the "not".
 */
export function locateQuote(record: Evidence, quote: string): OutlinedSentence | undefined {
  const wanted = folded(quote).replace(/^(?:results|findings|conclusions?|interpretation):|\.+$/g, '');
  if (wanted.length < SHORTEST_QUOTE) return undefined;
  const sentences = outlineOf(record);
  for (let length = 1; length <= MOST_SENTENCES; length += 1) {
    const at = sentences.findLastIndex((_, n) => folded(joined(sentences.slice(n, n + length))).includes(wanted));
    const [first, last] = [sentences[at], sentences[at + length - 1]];
    if (!first || !last) continue;
    const start = record.text.indexOf(first.text);
    const end = record.text.indexOf(last.text, start) + last.text.length;
    return { text: record.text.slice(start, end), section: last.section };
  }
  return folded(record.title).includes(wanted) ? { text: record.title, section: 'title' } : undefined;
}

/** Background and aims speak of other people's work, or of hopes. */
export function reportsResult({ section }: OutlinedSentence): boolean {
  return section === 'results' || section === 'conclusions';
}

function joined(sentences: OutlinedSentence[]): string {
  return sentences.map(({ text }) => text).join('');
}

function folded(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s'"‘’“”]/g, '')
    .replace(/[‐-―−]/g, '-')
    .replaceAll('·', '.');
}
