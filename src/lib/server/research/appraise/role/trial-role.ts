import type { Role, Trial } from '$lib/domain/evidence';
import { findDrugs } from '../../vocabulary/drugs';
import type { Reading } from '../reading';
import { ALREADY_TAKEN, AS_CONTROL_ARM, BACKGROUND, GIVEN, MEASURED, TESTED, YARDSTICK } from './cues';
import { BESIDE_ANOTHER, INERT, NOT_A_PARTNER } from './arm-cues';
import { isSecondArm } from './read-role';
import { namesCondition, treatsSomethingElse } from './other-target';

type Intervention = Trial['interventions'][number];

/** The part that the drug plays in a registered trial, by its arms, interventions and conditions. */
export function readTrialRole(reading: Reading, trial: Trial): Role {
  const { title, mask } = reading;
  const given = givenIn(reading, trial);
  if (!isOnTrial(reading, trial, given)) return 'mention';
  if (![title.masked, ...trial.conditions.map(mask)].some((masked) => namesCondition(masked, reading)))
    return 'mention';

  const labels = new Set(given.flatMap(({ arms }) => arms));
  const arms = trial.arms.filter(({ label }) => labels.has(label));
  const othersTested = trial.interventions.some((other) => !given.includes(other) && !INERT.test(mask(other.name)));
  const isInEach = given.length > 1 && given.length === trial.interventions.length && !title.hasDrug;
  if (isInEach && given.some(({ name }) => / (?:and|with|plus) /.test(name))) return 'background';
  if (othersTested && arms.length > 1 && arms.length === trial.arms.length) return 'background';
  if (
    BACKGROUND.test(title.masked) ||
    AS_CONTROL_ARM.test(title.masked) ||
    (othersTested && ALREADY_TAKEN.test(title.masked))
  )
    return 'background';
  const isControl = ({ type }: Trial['arms'][number]): boolean => /COMPARATOR/.test(type ?? '');
  const onlyControls =
    arms.length > 0 && arms.every(isControl) && trial.arms.some(({ type }) => type === 'EXPERIMENTAL');
  if ((onlyControls && othersTested) || YARDSTICK.test(title.masked) || isSecondArm(reading)) return 'comparator';
  return treatsSomethingElse(reading) ? 'mention' : 'treatment';
}

/** An entry may name a drug in passing, and test a device, a way of caring or another drug. */
function isOnTrial({ title, mask }: Reading, trial: Trial, given: Intervention[]): boolean {
  if (!title.hasDrug) return trial.studyType !== 'OBSERVATIONAL' && given.some(isMedicine);
  if (given.length) return true;
  const isObserved =
    MEASURED.test(title.masked) || (!trial.interventions.length && /\bassociation of\b/.test(title.masked));
  if (isObserved && !GIVEN.test(title.masked)) return false;
  const active = trial.interventions.filter(({ name }) => !INERT.test(mask(name)));
  if (!active.length || TESTED.test(title.masked)) return true;
  // It may be listed under a code.
  return active.some((other) => isMedicine(other) && !findDrugs(other.name).length);
}

function isMedicine({ type }: Intervention): boolean {
  return /DRUG|BIOLOGICAL|DIETARY_SUPPLEMENT|COMBINATION_PRODUCT/.test(type ?? 'DRUG');
}

function isTheDrug({ name, otherNames }: Intervention, { mask }: Reading): boolean {
  return !/^placebo|placebo$/i.test(name) && [name, ...otherNames].some((text) => mask(text).includes('DRUG'));
}

function givenIn(reading: Reading, trial: Trial): Intervention[] {
  return trial.interventions.filter((each) => isTheDrug(each, reading));
}

function otherDrugsIn(reading: Reading, trial: Trial): Intervention[] {
  return trial.interventions.filter(
    (other) =>
      isMedicine(other) &&
      !isTheDrug(other, reading) &&
      !INERT.test(reading.mask(other.name)) &&
      !/^(?:ritonavir|cobicistat)\b/i.test(other.name),
  );
}

function armsOfDrug(reading: Reading, trial: Trial): string[] {
  return givenIn(reading, trial).flatMap((each) => each.arms);
}

/** Some arm takes the drug and no other. */
export function hasOwnArm(reading: Reading, trial: Trial): boolean {
  const others = otherDrugsIn(reading, trial);
  return !others.length || armsOfDrug(reading, trial).some((arm) => !others.some((other) => other.arms.includes(arm)));
}

/** Every intervention that holds the drug lists another beside it. */
function isGivenInMixture(reading: Reading, trial: Trial): boolean {
  const names = givenIn(reading, trial).map(({ name }) => reading.mask(name).replace(NOT_A_PARTNER, ''));
  return (
    names.length > 0 &&
    names.every(
      (name) =>
        (findDrugs(`${name}\n${reading.title.masked.replace(NOT_A_PARTNER, '')}`).length > 0 ||
          /chemotherap|combination/.test(name)) &&
        /[,+/&]|DRUG-|-DRUG| (?:and|plus|with) /.test(name) &&
        !/ or |placebo/.test(name),
    )
  );
}

/**
 * A trial gives the drug only together with others, which its control arm, if any, goes without. Gives nothing where
 * the entry's arms do not tell.
 */
export function isOneOfRegimen(reading: Reading, trial: Trial): boolean | undefined {
  const others = otherDrugsIn(reading, trial);
  const arms = armsOfDrug(reading, trial);
  // A known drug that is listed apart from the mixture may be its control.
  const isAlone = !others.some(({ name }) => findDrugs(name).length);
  if (isAlone && isGivenInMixture(reading, trial)) return true;
  if (!others.length) return undefined;
  const drugs = others.filter(({ type }) => type !== 'DIETARY_SUPPLEMENT');
  if (!arms.length)
    return (
      drugs.length > 1 ||
      (!isAlone && trial.randomized === false) ||
      BESIDE_ANOTHER.test(reading.title.masked) ||
      undefined
    );
  return others.some(
    (other) => arms.every((arm) => other.arms.includes(arm)) && other.arms.every((arm) => arms.includes(arm)),
  );
}
