import { AppError } from '$lib/domain/errors';

/** A refusal that time will lift. */
export class TryLater extends AppError {
  constructor(
    code: string,
    message: string,
    status: 429 | 503,
    readonly retryAfterSeconds: number,
  ) {
    super(code, message, status);
  }
}

/** No caller gets more than half of what all share, so that one can't shut the others out. */
export const shareOf = (total: number): number => Math.ceil(total / 2);
