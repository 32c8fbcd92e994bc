import { findDrugs } from '../../vocabulary/drugs';
import type { Section } from '../outline';
import { within, type Reading } from '../reading';
import { AGAINST_CONTROL, DOSES_COMPARED, HEAD_TO_HEAD, INERT, TWO_TREATMENTS, VERSUS_WHAT } from './arm-cues';
import { hasOwnArm } from './trial-role';

/** The drug is compared only with another treatment, or with itself at another dose. */
export function hasActiveControl(reading: Reading): boolean {
  const { title, sentences, design } = reading;
  const { trial } = reading.record;
  const listed = trial ? [...trial.interventions.map(({ name }) => name), ...trial.arms.map(({ label }) => label)] : [];
  if (listed.some((name) => INERT.test(reading.mask(name)))) return false;
  const own = [title, ...sentences].filter(({ section }) => section !== 'background');
  // The placebos of a double-dummy trial do not make it placebo-controlled.
  const rival = VERSUS_WHAT.exec(title.masked)?.[1] ?? '';
  if (
    !INERT.test(title.masked) &&
    (findDrugs(rival).length > 0 || /^(?:chemotherapy|surgery)(?! alone)/.test(rival)) &&
    !/active placebo/.test(reading.record.text)
  )
    return true;
  if (DOSES_COMPARED.test(title.masked) && !INERT.test(title.masked) && !title.masked.includes('response')) return true;
  if (own.some(({ masked }) => INERT.test(masked))) return false;
  if (isTitledAsComparison(reading)) return true;
  if (design === 'rct' && own.some(({ masked }) => /non-?inferior/.test(masked))) return true;
  return (
    design === 'rct' &&
    !own.some(({ masked }) => /\bcontrols?\b/.test(masked)) &&
    own.some(({ masked }) => TWO_TREATMENTS.test(masked))
  );
}

export function isTitledAsComparison({ title }: Reading): boolean {
  return DOSES_COMPARED.test(title.masked) || HEAD_TO_HEAD.test(title.masked);
}

/** One of several drugs in a platform trial, whose title names none of them. */
export function isArmOfTrial(reading: Reading): boolean {
  const { trial } = reading.record;
  if (trial) return hasOwnArm(reading, trial);
  const named = (...sections: Section[]): boolean => within(reading, ...sections).some(({ hasDrug }) => hasDrug);
  return (
    reading.design === 'rct' &&
    named('aim', 'methods') &&
    (named('conclusions') || within(reading, 'results').some(({ masked }) => AGAINST_CONTROL.test(masked))) &&
    !findDrugs(reading.title.masked).length
  );
}
