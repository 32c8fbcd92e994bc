const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

const inRange = (value: number, most: number): boolean => Number.isInteger(value) && value >= 1 && value <= most;
const padded = (value: number): string => String(value).padStart(2, '0');

/** Reads "2019 May 7", "2019 05" or "1998 Nov-Dec" as YYYY[-MM[-DD]]. A range or a season gives only what is sure. */
export function readMedlineDate(text: string): string | undefined {
  const year = /\b(?:1[5-9]|2\d)\d\d\b/.exec(text);
  if (!year) return undefined;
  const [monthText = '', dayText, ...more] = text
    .slice(year.index + 4)
    .trim()
    .split(/\s+/);
  const named = /^[a-z]+$/i.test(monthText) && MONTHS.indexOf(monthText.slice(0, 3).toLowerCase()) + 1;
  const month = named || Number(monthText);
  if (!inRange(month, 12) || more.length) return year[0];
  const day = Number(dayText);
  return [year[0], padded(month), ...(inRange(day, 31) ? [padded(day)] : [])].join('-');
}
