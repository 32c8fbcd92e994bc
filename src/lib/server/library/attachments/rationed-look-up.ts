import { isAppError, type AppError } from '$lib/domain/errors';
import type { LookUp } from '../import/look-up';

/** Pays for each batch of a file's ids. Once the uploader's allowance is spent, the rest are skipped with its message. */
export class RationedLookUp {
  refusal: AppError | undefined;

  constructor(
    private readonly find: LookUp,
    private readonly pay: () => Promise<void>,
  ) {}

  readonly lookUp: LookUp = async (wanted) => {
    try {
      if (!this.refusal) await this.pay();
    } catch (error) {
      if (!isAppError(error) || error.status !== 429) throw error;
      this.refusal = error;
    }
    const { refusal } = this;
    return refusal ? wanted.map(() => `Its id was not looked up. ${refusal.message}`) : this.find(wanted);
  };
}
