import type { PostedResult, Stance, Trial } from '$lib/domain/evidence';
import { higherIsBetter } from '../direction/polarity';
import type { Reading } from '../reading';
import { manifestationsOf } from '../role/manifestations';
import { CONTROL, EQUIVALENCE } from './claim-cues';
import { SIDE_EFFECTS, WAITING } from './outcome-cues';
import { readOutcome } from './outcomes';
import type { Finding } from './read-stance';
import { isSignificant } from './significance';
import { readStopReason } from './stop-reason';

/** What a registry entry shows: its posted primary result, or else why it stopped. */
export function readTrialStance(reading: Reading, trial: Trial): Finding {
  const { title, text } = reading.record;
  for (const result of trial.results ?? []) {
    const stance = readPostedResult(result, reading);
    if (stance !== 'unclear' && text.includes(result.quote)) return { stance, quote: result.quote };
  }
  const reason = trial.whyStopped;
  if (!reason || !text.includes(reason)) return { stance: 'unclear', quote: title };
  const treatedNobody = trial.status === 'WITHDRAWN' || trial.enrollment?.count === 0;
  return { stance: treatedNobody ? 'unclear' : readStopReason(reason), quote: reason };
}

/** The direction comes from the groups' own values, since an estimate does not say which group it divides by. */
function readPostedResult(result: PostedResult, { mask, question }: Reading): Stance {
  const groups = result.groups.map(({ label, value, participants }) => ({
    label: mask(label),
    value: parseFloat(value),
    participants,
  }));
  const isControl = (label: string): boolean =>
    /placebo/.test(label) || (CONTROL.test(label) && !label.includes('DRUG'));
  const control = groups.find(({ label }) => isControl(label));
  const treated = groups.filter(({ label }) => label.includes('DRUG') && !isControl(label));
  const outcome = mask(result.outcome);
  const [arm] = treated;
  if (EQUIVALENCE.test(result.quote.toLowerCase())) return 'unclear';
  if (!control || !arm || groups.length > 2 || SIDE_EFFECTS.test(outcome)) return 'unclear';

  const significant = significanceOf(result);
  if (significant === undefined) return 'unclear';
  if (!significant) return 'no_effect';
  const wanted =
    readOutcome(outcome, manifestationsOf(question.condition)).higherIsBetter ?? higherIsBetter(result.outcome);
  const counted = /count of participants|\(number, (?:participants|events)/i.test(result.quote);
  // An outcome named "time to" an event is often posted as the count of those who had it.
  if (/count of participants|participants with/i.test(result.quote) && WAITING.test(outcome)) return 'unclear';
  const level = ({ value, participants }: typeof arm): number =>
    counted && participants ? value / participants : value;
  const gap = level(arm) - level(control);
  // A change in a bad outcome given as a positive number may be a rise or the size of a fall.
  const ambiguous = wanted === false && /change|reduction|decrease/.test(outcome) && arm.value > 0 && control.value > 0;
  const byName = higherIsBetter(result.outcome);
  if (
    wanted === undefined ||
    (byName !== undefined && byName !== wanted && !WAITING.test(outcome)) ||
    !gap ||
    ambiguous
  )
    return 'unclear';
  return gap > 0 === wanted ? 'benefit' : 'harm';
}

function significanceOf({ pValue, estimate }: PostedResult): boolean | undefined {
  const stated = pValue?.replace(/\s/g, '');
  if (stated) return isSignificant(`p${/^[<=>≤≥]/.test(stated) ? '' : '='}${stated}`);
  if (estimate?.low === undefined || estimate.high === undefined) return undefined;
  const nothing = /ratio|hazard|relative/i.test(estimate.type) ? 1 : /difference/i.test(estimate.type) ? 0 : undefined;
  return nothing === undefined ? undefined : estimate.low > nothing || estimate.high < nothing;
}
