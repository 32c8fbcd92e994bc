const BRAND = Symbol.for('deepcritical.AppError');

/** A failure whose message is fit to show to a user, with the HTTP status that fits it. */
export class AppError extends Error {
  readonly [BRAND] = true;

  constructor(
    readonly code: string,
    message: string,
    readonly status = 400,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** The command line and the web routes are bundled apart, so `instanceof` would miss the other bundle's errors. */
export function isAppError(error: unknown): error is AppError {
  return error instanceof Error && BRAND in error;
}
