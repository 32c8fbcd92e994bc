import { findDrugs } from '../../vocabulary/drugs';
import type { Section } from '../outline';
import { closingOnDrug, ownPassages, within, type Passage, type Reading } from '../reading';
import {
  ADDED_ON,
  AGAINST_CONTROL,
  AGAINST_PARTNER_ALONE,
  DID_BETTER,
  NAMES_RIVAL,
  DOSES_COMPARED,
  HEAD_TO_HEAD,
  INERT,
  TWO_TREATMENTS,
  VERSUS_WHAT,
} from './arm-cues';
import { hasOwnArm } from './trial-role';

/** The drug is compared only with another treatment, or with itself at another dose. */
export function hasActiveControl(reading: Reading): boolean {
  const { title, design } = reading;
  const { trial } = reading.record;
  const listed = trial ? [...trial.interventions.map(({ name }) => name), ...trial.arms.map(({ label }) => label)] : [];
  const own = ownPassages(reading);
  const says = (pattern: RegExp): boolean => own.some(({ masked }) => pattern.test(masked));
  // The placebos of a double-dummy trial do not make it placebo-controlled.
  const rival = VERSUS_WHAT.exec(title.masked)?.[1] ?? '';
  if (
    !INERT.test(title.masked) &&
    (findDrugs(rival).length > 0 || /^(?:chemotherapy|surgery)(?! alone)/.test(rival)) &&
    !/active placebo/.test(reading.record.text)
  )
    return true;
  if (listed.some((name) => INERT.test(reading.mask(name)))) return false;
  if (DOSES_COMPARED.test(title.masked) && !INERT.test(title.masked) && !title.masked.includes('response')) return true;
  if (says(INERT)) return false;
  if (isTitledAsComparison(reading)) return !AGAINST_PARTNER_ALONE.test(title.masked);
  if (design !== 'rct') return false;
  if (says(/non-?inferior/)) return true;
  if (says(/\bcontrols\b|\bcontrol (?:group|arm|condition|patients)|active placebo/)) return false;
  if (trial || says(AGAINST_PARTNER_ALONE) || says(ADDED_ON)) return says(TWO_TREATMENTS) && !says(/\bcontrol\b/);
  if (says(/\balone\b/)) return false;
  return says(TWO_TREATMENTS) || NAMES_RIVAL.test(title.masked) || own.some(isAgainstOtherDrug);
}

function isAgainstOtherDrug({ masked }: Passage): boolean {
  const against = /DRUG.* (?:than|versus|vs\.?|compared (?:with|to)) ((?:\S+ ?){1,4})/.exec(masked)?.[1] ?? '';
  return findDrugs(against).length > 0;
}

/** A comparison shows that the drug works only if the drug won it: being as good as another leaves that open. */
export function isLevelComparison(reading: Reading): boolean {
  const isAwaited = reading.record.trial?.hasResults === false;
  if (isAwaited || !isTitledAsComparison(reading) || !hasActiveControl(reading)) return false;
  const closing = closingOnDrug(reading)?.masked ?? '';
  const won = DID_BETTER.test(closing) && !/\b(?:not|no|similar|comparable)\b|non-?inferior|than .*DRUG/.test(closing);
  return !won || reading.design !== 'rct' || DOSES_COMPARED.test(reading.title.masked);
}

function isTitledAsComparison({ title }: Reading): boolean {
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
