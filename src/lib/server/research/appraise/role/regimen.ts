import { findDrugs } from '../../vocabulary/drugs';
import { closingOnDrug, ownPassages, type Reading } from '../reading';
import { leadsTitle } from './about-drug';
import { DURING_PROCEDURE, GIVEN_FOR } from './aim-cues';
import * as cues from './arm-cues';
import { isOneOfRegimen } from './trial-role';

/** Given together with another drug, so that its own share can't be told. */
export function isInseparable(reading: Reading): boolean {
  const { trial } = reading.record;
  const byArms = trial && isOneOfRegimen(reading, trial);
  return byArms ?? (isTitledAsRegimen(reading) && !isIsolated(reading));
}

/** A registered regimen that is named after another treatment most likely tests that one. */
export function isJuniorPartner(reading: Reading): boolean {
  const { masked } = reading.title;
  if (!reading.record.trial || !isInseparable(reading)) return false;
  const isEqual = findDrugs(masked).length < 2 && /and (?:\S+ )?DRUG/.test(masked) && !/combin\w+ with/.test(masked);
  return cues.NAMED_SECOND.test(masked) || (!leadsTitle(reading) && !isEqual);
}

/** A registered trial that gives the drug beside a procedure to treat the condition, and not to sedate. */
export function isPairedWithProcedure({ title: { masked }, record }: Reading): boolean {
  const treats = masked.startsWith('DRUG') && GIVEN_FOR.test(masked) && !/ana?esthe|sedat/.test(masked);
  return Boolean(record.trial) && treats && DURING_PROCEDURE.test(masked);
}

function isTitledAsRegimen(reading: Reading): boolean {
  const { title, design, record } = reading;
  if (!title.hasDrug && !findDrugs(title.masked).length) return false;
  const tested = title.masked.replace(cues.NOT_A_PARTNER, '');
  const partners = findDrugs(tested);
  const before = partners.filter(({ end }) => end < tested.indexOf('DRUG'));
  const leads = before.some(({ end }) => !cues.JOINED.test(tested.slice(end)));
  if (partners.length > 2 || leads || before.length === 2 || cues.BASED_ON.test(tested)) return true;
  if (cues.TESTED_ALONE.test(tested)) return false;
  if (design !== 'rct' && design !== 'systematic_review' && cues.WITH_CANCER_THERAPY.test(tested)) return true;
  if (/DRUG regimens/.test(tested) && reading.sentences.some(({ masked }) => cues.BASED_ON.test(masked))) return true;
  if (cues.COMBINED.test(tested)) return partners.length > 0 || !cues.ADDED_TO_CARE.test(tested);

  const joints = partners.map(({ start, end }) => `${tested.slice(0, start)}PARTNER${tested.slice(end)}`);
  if (joints.some((joint) => cues.HYPHENATED.test(joint) || (record.trial && cues.LISTED.test(joint)))) return true;
  // "A and B" are two arms in a randomised trial and two exposures in a cohort, unless the abstract combines them.
  if (!joints.some((joint) => cues.PAIRED.test(joint))) return false;
  return design === 'nonrandomized_trial' || (Boolean(record.trial) && design !== 'rct') || concludesOnPair(reading);
}

function concludesOnPair(reading: Reading): boolean {
  const closing = closingOnDrug(reading);
  return closing !== undefined && cues.COMBINED.test(closing.masked) && !cues.TESTED_ALONE.test(closing.masked);
}

/** The control arm takes the partner too, so the difference is the drug's own. */
function isIsolated(reading: Reading): boolean {
  const { title, design } = reading;
  const isAdded = !findDrugs(title.masked.split('DRUG')[0] ?? '').length && !cues.GIVEN_AS_ONE.test(title.masked);
  if (!isAdded) return false;
  const all = ownPassages(reading);
  if (all.some(({ masked }) => cues.AGAINST_PARTNER_ALONE.test(masked))) return true;
  return (
    design === 'rct' &&
    leadsTitle(reading) &&
    all.some(({ masked }) => /placebo/.test(masked)) &&
    all.some(({ masked }) => cues.ADDED_ON.test(masked))
  );
}

/** "Lithium after the drug": the other treatment is the one on trial. */
export function followsOtherTreatment({ title }: Reading): boolean {
  const before = cues.AFTER_DRUG.exec(title.masked)?.[1];
  return before !== undefined && findDrugs(before).length > 0;
}
