import { readMedlineDate } from '$lib/server/sources/pubmed/dates';

const YEAR = /(?<!\d)(?:1[5-9]|2\d)\d\d(?!\d)/;

/** In the order that `readMedlineDate` takes. Of 01/02/2024 only the year is sure. */
function yearFirst(date: string, year: string): string {
  const numeric = /^\d{4}[-/.](\d\d?)(?!\d)(?:[-/.](\d\d?)(?!\d))?/.exec(date);
  if (numeric) return `${year} ${numeric[1]} ${numeric[2] ?? ''}`;
  return `${year} ${date
    .replace(YEAR, ' ')
    .replace(/[,./]/g, ' ')
    .trim()
    .replace(/^(\d\d?)[ -]([a-z]{3,9})\b.*/i, '$2 $1')}`;
}

/** YYYY[-MM[-DD]] from a year and a date, either of which may be missing. A date of another year is some other event's. */
export function readDate(yearText = '', dateText = ''): string | undefined {
  const date = dateText.trim().slice(0, 60);
  const ownYear = YEAR.exec(date)?.[0];
  const year = YEAR.exec(yearText.replace(/^(\d)[,.\s](?=\d{3})/, '$1'))?.[0] ?? ownYear;
  const hasMonth = /[a-z]{3}|^\d{4}\D|^\d\d?$/i.test(date);
  if (!year || !hasMonth || (ownYear && ownYear !== year)) return year;
  return readMedlineDate(yearFirst(date, year));
}
