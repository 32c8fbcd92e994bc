import { AppError } from '$lib/domain/errors';
import type { Notice, Run } from '$lib/domain/run';
import { isResearched } from '$lib/server/research/report/run-findings';
import type { Research } from '$lib/server/research/request';

const UNCORRECTED: Notice = {
  code: 'corrections_not_carried',
  message: 'Your corrections are not applied to this search. It is compared with the earlier report before them.',
};

export function checkRecheckable(run: Run): Run {
  if (isResearched(run)) return run;
  throw new AppError('not_recheckable', 'Only a finished report can be checked for new evidence.', 409);
}

/** A verdict that a reader's correction moved must not pass for one that new evidence moved back. */
export function sayingUncorrected(research: Research): Research {
  return {
    ...research,
    run(emit, signal) {
      emit({ type: 'notice', notice: UNCORRECTED });
      return research.run(emit, signal);
    },
  };
}
