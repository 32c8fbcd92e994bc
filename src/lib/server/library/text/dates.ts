import { key } from './names';

/** YYYYMMDD. As in PubMed, a date with no month or day counts as the first. */
export function dayOf(date: string): string {
  const [year, month = '01', day = '01'] = date.split('-');
  return year + month + day;
}

/** Century, decade, year, month and day: a range of any length is then a short list of keys. */
const SPANS = [2, 3, 4, 6, 8];

export const dateKeys = (date: string): string[] => SPANS.map((length) => key('dp', dayOf(date).slice(0, length)));

/** The fewest keys that cover the days from one YYYYMMDD to another. Every month is taken to have 31. */
export function rangeKeys(from: string, to: string, span = ''): string[] {
  const first = span + '00000101'.slice(span.length);
  const last = span + '99991231'.slice(span.length);
  if (last < from || first > to) return [];
  if (span && first >= from && last <= to) return [key('dp', span)];
  return partsOf(span).flatMap((part) => rangeKeys(from, to, span + part));
}

function partsOf({ length }: string): string[] {
  if (length === 2 || length === 3) return [...'0123456789'];
  const count = length === 4 ? 12 : 31;
  return Array.from({ length: count }, (_, index) => String(index + 1).padStart(2, '0'));
}
