import { AppError } from '$lib/domain/errors';
import type { Visitor } from '$lib/server/store/conversation-store';

/** What was begun with a cookie is that visitor's alone. The rest is open to whoever has its id. */
export function isOpenTo(found: { visitor?: Visitor }, visitor: Visitor): boolean {
  return found.visitor === undefined || found.visitor === visitor;
}

/** What is someone else's is answered just as what does not exist. */
export function noSuch(thing: 'run' | 'conversation'): AppError {
  return new AppError('not_found', `There is no ${thing} with this id.`, 404);
}
