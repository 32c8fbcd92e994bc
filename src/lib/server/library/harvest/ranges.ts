import type { DateRange } from '$lib/server/sources/preprint-server';

export const DAY_MS = 86_400_000;

export const dayOf = (time: Date): string => time.toISOString().slice(0, 10);
export const addDays = (day: string, days: number): string => dayOf(new Date(Date.parse(day) + days * DAY_MS));
export const lengthOf = ({ from, to }: DateRange): number => (Date.parse(to) - Date.parse(from)) / DAY_MS + 1;
export const earlier = (a: string, b: string): string => (a < b ? a : b);

const holdsADay = ({ from, to }: DateRange): boolean => from <= to;

/** The same days as the fewest ranges, in order. */
export function join(ranges: DateRange[]): DateRange[] {
  const joined: DateRange[] = [];
  for (const { from, to } of ranges.filter(holdsADay).sort((a, b) => a.from.localeCompare(b.from))) {
    const last = joined.at(-1);
    if (!last || addDays(from, -1) > last.to) joined.push({ from, to });
    else if (to > last.to) last.to = to;
  }
  return joined;
}

export function subtract(ranges: DateRange[], holes: DateRange[]): DateRange[] {
  const without = (rest: DateRange[], hole: DateRange): DateRange[] =>
    rest.flatMap(({ from, to }) =>
      hole.to < from || hole.from > to
        ? { from, to }
        : [
            { from, to: addDays(hole.from, -1) },
            { from: addDays(hole.to, 1), to },
          ].filter(holdsADay),
    );
  return holes.reduce(without, join(ranges));
}
