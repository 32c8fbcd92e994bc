import type { Role, Trial } from '$lib/domain/evidence';
import type { Reading } from '../reading';
import { BACKGROUND, GIVEN, MEASURED } from './cues';
import { INERT } from './arm-cues';
import { namesCondition, treatsSomethingElse } from './other-target';

type Intervention = Trial['interventions'][number];

/** The part that the drug plays in a registered trial, by its arms, interventions and conditions. */
export function readTrialRole(reading: Reading, trial: Trial): Role {
  const { title, mask } = reading;
  const given = trial.interventions.filter((intervention) => isTheDrug(intervention, reading));
  if (!given.length && (!title.hasDrug || (MEASURED.test(title.masked) && !GIVEN.test(title.masked)))) return 'mention';

  if (![title.masked, ...trial.conditions.map(mask)].some((masked) => namesCondition(masked, reading)))
    return 'mention';

  const labels = new Set(given.flatMap(({ arms }) => arms));
  const arms = trial.arms.filter(({ label }) => labels.has(label));
  const othersTested = trial.interventions.some((other) => !given.includes(other) && !INERT.test(mask(other.name)));
  if (othersTested && arms.length > 1 && arms.length === trial.arms.length) return 'background';
  if (BACKGROUND.test(title.masked)) return 'background';
  const isControl = ({ type }: Trial['arms'][number]): boolean => /COMPARATOR/.test(type ?? '');
  const onlyControls =
    arms.length > 0 && arms.every(isControl) && trial.arms.some(({ type }) => type === 'EXPERIMENTAL');
  if (onlyControls && othersTested) return 'comparator';
  return treatsSomethingElse(reading) ? 'mention' : 'treatment';
}

function isTheDrug({ name, otherNames }: Intervention, { mask }: Reading): boolean {
  return !/^placebo|placebo$/i.test(name) && [name, ...otherNames].some((text) => mask(text).includes('DRUG'));
}

function otherDrugsIn(reading: Reading, trial: Trial): Intervention[] {
  return trial.interventions.filter(
    (other) =>
      /DRUG|BIOLOGICAL/.test(other.type ?? 'DRUG') &&
      !isTheDrug(other, reading) &&
      !INERT.test(reading.mask(other.name)) &&
      !/^(?:ritonavir|cobicistat)\b/i.test(other.name),
  );
}

function armsOfDrug(reading: Reading, trial: Trial): string[] {
  return trial.interventions.filter((each) => isTheDrug(each, reading)).flatMap((each) => each.arms);
}

/** Some arm takes the drug and no other. */
export function hasOwnArm(reading: Reading, trial: Trial): boolean {
  const others = otherDrugsIn(reading, trial);
  return !others.length || armsOfDrug(reading, trial).some((arm) => !others.some((other) => other.arms.includes(arm)));
}

/**
 * A trial gives the drug only together with others, which its control arm, if any, goes without. Gives nothing where
 * the entry's arms do not tell.
 */
export function isOneOfRegimen(reading: Reading, trial: Trial): boolean | undefined {
  const others = otherDrugsIn(reading, trial);
  const arms = armsOfDrug(reading, trial);
  if (!arms.length || !others.length) return others.length > 1 || undefined;
  return others.some(
    (other) => arms.every((arm) => other.arms.includes(arm)) && other.arms.every((arm) => arms.includes(arm)),
  );
}
