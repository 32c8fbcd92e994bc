import { MAX_IMPORT_BYTES, MAX_IMPORT_MEGABYTES } from '$lib/domain/attachment';
import { AppError } from '$lib/domain/errors';

export const tooLarge = (): AppError =>
  new AppError('too_large', `The file is too large: the limit is ${MAX_IMPORT_MEGABYTES} MB.`, 413);

export function refuseIfTooLarge(bytes: number): void {
  if (bytes > MAX_IMPORT_BYTES) throw tooLarge();
}
