import type { Appraisal, Caveat } from '$lib/domain/evidence';
import { mentions } from '../../text/mentions';
import { wholeText, type Reading } from '../reading';
import { DURING_PROCEDURE, REANALYSIS } from './aim-cues';
import { hasActiveControl, isArmOfTrial, isLevelComparison } from './control';
import { isAroundSurgery, onlyPrevents, onlyTreats } from './intent';
import * as aim from './other-aim';
import { isInHealthyPeople, isInOtherPeople, isOfRelatedCondition, isSecondDiagnosis } from './population';
import { followsOtherTreatment, isInseparable, isJuniorPartner, isPairedWithProcedure } from './regimen';

type Discount = [share: number, caveat: Caveat | undefined, applies: (reading: Reading) => boolean];

/** Each way of missing the question, and the share of directness that it leaves. The first to apply names the caveat. */
const DISCOUNTS: Discount[] = [
  [0.4, 'other_aim', aim.measuresSomethingElse],
  [0.4, 'other_aim', aim.hasOtherPrimaryOutcome],
  [0.4, 'other_aim', aim.qualifiesOther],
  [0.4, 'other_aim', aim.easesOtherComplaint],
  [0.4, 'other_aim', aim.easesSurgery],
  [0.4, 'other_aim', aim.watchesForIt],
  [0.4, 'other_aim', aim.isAboutSomethingIndirect],
  [0.4, 'other_aim', isSecondDiagnosis],
  [0.4, 'other_aim', followsOtherTreatment],
  [0.4, 'other_aim', (reading) => DURING_PROCEDURE.test(reading.title.masked) && !isPairedWithProcedure(reading)],
  [0.55, 'other_aim', (reading) => !reading.title.hasCondition && !aim.isConditionPlanned(reading)],
  [0.55, 'other_aim', (reading) => !reading.title.hasCondition && aim.isAboutOtherComplaint(reading)],
  [0.55, 'other_aim', aim.isLaboratoryAside],
  [0.55, 'other_aim', (reading) => !reading.title.hasDrug && !isArmOfTrial(reading)],
  [0.4, 'combination', (reading) => isInseparable(reading) || isPairedWithProcedure(reading)],
  [0.5, 'combination', isJuniorPartner],
  [0.4, 'other_people', isInHealthyPeople],
  [0.6, 'prevention', onlyPrevents],
  [0.6, 'treatment', onlyTreats],
  [0.6, 'other_people', aim.isSideOutcome],
  [0.65, 'other_people', (reading) => isInOtherPeople(reading) && !onlyPrevents(reading)],
  [
    0.65,
    'related_condition',
    (reading) => isOfRelatedCondition(reading) && !onlyPrevents(reading) && !isInOtherPeople(reading),
  ],
  [0.3, 'safety', aim.isAboutSafety],
  [0.45, 'reanalysis', ({ title }) => REANALYSIS.test(title.masked)],
  [0.6, 'active_control', hasActiveControl],
  [0.6, 'active_control', isLevelComparison],
  [0.7, undefined, isAroundSurgery],
  [0.8, undefined, ({ title }) => !title.hasDrug],
  [0.8, undefined, ({ title }) => !title.hasCondition],
  [
    0.8,
    undefined,
    ({ question, record }) => question.focus !== undefined && !mentions(question.focus, wholeText(record)),
  ],
];

/** How squarely a study of this treatment tests whether it helps people with the condition, and how it falls short. */
export function readDirectness(reading: Reading): Pick<Appraisal, 'directness' | 'caveat'> {
  const applied = DISCOUNTS.filter(([, , applies]) => applies(reading));
  const directness = Math.round(applied.reduce((left, [share]) => left * share, 1) * 100) / 100;
  const caveat = applied[0]?.[1];
  return { directness, ...(caveat && { caveat }) };
}
