import { AppError, isAppError } from '$lib/domain/errors';
import type { Place } from '$lib/domain/library';

export class QueryError extends AppError {
  readonly place: Place;

  constructor(problem: string, { start, end }: Place) {
    super('bad_query', `At character ${start + 1}: ${problem}`);
    this.place = { start, end };
  }
}

export const isQueryError = (error: unknown): error is QueryError => isAppError(error) && error.code === 'bad_query';
