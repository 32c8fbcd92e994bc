import { isAppError } from '$lib/domain/errors';
import type { EventOf, RunEvent } from '$lib/domain/events';
import { emptyRun, isTerminal, reduce } from '$lib/domain/reducer';
import type { Run } from '$lib/domain/run';

export type Ending = EventOf<'stopped' | 'failed'>;

const failed = (code: string, message: string): Ending => ({ type: 'failed', error: { code, message } });

export const STOPPED: Ending = { type: 'stopped' };
export const INTERRUPTED = failed('interrupted', 'The server stopped before the research had finished. Ask again.');
export const NO_REPORT = failed('no_report', 'The research ended without a report. Ask again.');
export const NOT_SAVED = failed('not_saved', 'The research could not be saved. The disk may be full.');

export const RESTARTED: EventOf<'restarted'> = {
  type: 'restarted',
  notice: { code: 'restarted', message: 'The machine that was doing this research stopped, so it was begun again.' },
};

/** Only an AppError's message is fit for a reader. Any other goes to the log alone. */
export function endingFor(error: unknown): Ending {
  return isAppError(error)
    ? failed(error.code, error.message)
    : failed('internal', 'The research failed because of a fault in DeepCritical. The log has the details.');
}

export function statusAfter(event: RunEvent): Run['status'] {
  return isTerminal(event) ? reduce(emptyRun(), event).status : 'running';
}
