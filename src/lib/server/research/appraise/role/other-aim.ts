import { mentions } from '../../text/mentions';
import { findConditions } from '../../vocabulary/conditions';
import { closingOnDrug, within, type Reading } from '../reading';
import { GRAVE, POPULATION, WHO_WAS_STUDIED } from '../stance/outcome-cues';
import { readOutcome } from '../stance/outcomes';
import { primaryOutcome } from '../stance/primary-outcome';
import * as cues from './aim-cues';
import { OTHER_AIMS } from './cues';
import { asksForRelief, isAroundSurgery } from './intent';
import { manifestationsOf } from './manifestations';
import { namesCondition, namesOtherComplaint, namesOwnSign } from './other-target';
import { isSecondDiagnosis } from './population';

export const LABORATORY = ['animal', 'in_vitro'];

/** "The effect of the drug on X", where X is neither the condition nor how its patients fare. */
export function measuresSomethingElse({ title, question, design }: Reading): boolean {
  const target = (cues.EFFECT_ON.exec(title.masked) ??
    (title.hasDrug ? null : cues.ANY_EFFECT_ON.exec(title.masked)) ??
    cues.CHANGES.exec(title.masked) ??
    cues.TREATS_IN.exec(title.masked))?.[1];
  if (!target || LABORATORY.includes(design) || /patients|adults|health|people/.test(target)) return false;
  const isFocus = question.focus !== undefined && mentions(question.focus, target);
  return !isFocus && readOutcome(target, manifestationsOf(question.condition)).bearing === 'other';
}

export function hasOtherPrimaryOutcome(reading: Reading): boolean {
  const outcome = primaryOutcome(reading)?.replace(POPULATION, '');
  if (!outcome || readOutcome(outcome, manifestationsOf(reading.question.condition)).bearing === 'own') return false;
  if (/death|mortality|survival/.test(outcome) && !isSecondDiagnosis(reading)) return false;
  return !namesOwnSign(outcome, reading) && (cues.SURROGATE.test(outcome) || namesOtherComplaint(outcome, reading));
}

export function isAboutOtherComplaint(reading: Reading): boolean {
  return !namesOwnSign(reading.title.masked, reading) && namesOtherComplaint(reading.title.masked, reading);
}

export function isConditionPlanned(reading: Reading): boolean {
  const planned = within(reading, 'aim', 'methods').some(({ hasCondition }) => hasCondition);
  const [closing] = within(reading, 'conclusions');
  return (
    planned ||
    (closing !== undefined && closing.hasDrug && closing.hasCondition) ||
    namesOwnSign(reading.title.masked, reading)
  );
}

/** Cells and animals are named for many diseases, so one that the title leaves out is seldom the one modelled. */
export function isLaboratoryAside(reading: Reading): boolean {
  const { design, title } = reading;
  return LABORATORY.includes(design) && !title.hasCondition && !namesOwnSign(title.masked, reading);
}

/** The condition is one of a list of things measured, in people who were enrolled for something else. */
export function isSideOutcome(reading: Reading): boolean {
  const { masked } = reading.title;
  const listed = cues.LISTED_OUTCOMES.exec(masked);
  if (!listed || masked.replace(listed[0], '').includes('COND')) return false;
  const outcome = primaryOutcome(reading)?.replace(POPULATION, '') ?? '';
  return !outcome.includes('COND') && namesOtherComplaint(masked, reading);
}

export function isAboutSomethingIndirect({ title, design }: Reading): boolean {
  const aims = /efficacy/.test(title.masked) ? title.masked.replace(/pharmacokinetics?/, '') : title.masked;
  return (LABORATORY.includes(design) ? cues.LABORATORY_ASIDES : cues.INDIRECT_AIMS).test(aims);
}

export function isAboutSafety({ title }: Reading): boolean {
  return cues.SAFETY_AIMS.test(title.masked) && !cues.EFFICACY_AIMS.test(title.masked);
}

/** The title names the condition only to qualify another: "diabetic neuropathy". */
export function qualifiesOther(reading: Reading): boolean {
  const [, after, ...more] = reading.title.masked.split('COND');
  const rest = after?.replace(/^[ -](?:(?:related|associated|induced) )?/, '') ?? '';
  const [next] = more.length ? [] : findConditions(rest.slice(0, 60));
  return (
    next?.start === 0 &&
    !namesOwnSign(rest.slice(0, next.end), reading) &&
    namesOtherComplaint(rest.slice(0, next.end), reading)
  );
}

/** People with the condition were studied, but the conclusion speaks of another complaint alone. */
export function easesOtherComplaint(reading: Reading): boolean {
  const { masked, hasCondition } = reading.title;
  const aims = masked.replace(WHO_WAS_STUDIED, '');
  if (!hasCondition || LABORATORY.includes(reading.design) || aims.includes('COND')) return false;
  const closing = closingOnDrug(reading)?.masked ?? '';
  const complaint = OTHER_AIMS.exec(closing)?.[0];
  if (!complaint || namesOwnSign(complaint, reading)) return false;
  const stated = [
    ...within(reading, 'aim', 'conclusions').map((each) => each.masked),
    primaryOutcome(reading) ?? '',
    masked,
  ];
  return !stated
    .map((sentence) => sentence.replace(WHO_WAS_STUDIED, ''))
    .some((claim) => namesCondition(claim, reading) || namesOwnSign(claim, reading) || GRAVE.test(claim));
}

/** The people had the condition, but the drug was given to see them through an operation. */
export function easesSurgery(reading: Reading): boolean {
  const { title } = reading;
  if (!isAroundSurgery(reading) || asksForRelief(reading)) return false;
  const aims = title.masked.replace(WHO_WAS_STUDIED, '').replace(/(?:for|in) (?:\S+ ){0,3}COND/, '');
  return !aims.includes('COND') && !GRAVE.test(title.masked) && !/adjuvant|recurrence/.test(title.masked);
}

/** A study of safety that names the condition as an event to watch for, in people who have something else. */
export function watchesForIt(reading: Reading): boolean {
  const { masked } = reading.title;
  return (
    isAboutSafety(reading) &&
    !cues.GIVEN_FOR.test(masked) &&
    !cues.STUDIED_IN.test(masked) &&
    masked.search(POPULATION) < 0
  );
}
