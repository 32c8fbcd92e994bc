import { dayOf } from '../text/dates';

const NUMBERS = 2 ** 26;

/** Orders records by first date, so that the index yields the newest first and a search can stop early. */
export const placeOf = (number: number, date: string | undefined): number =>
  (date ? Number(dayOf(date)) : 0) * NUMBERS + number;

export const numberAt = (place: number): number => place % NUMBERS;
