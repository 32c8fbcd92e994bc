import { mentions } from '../../text/mentions';
import { isSymptom } from '../../vocabulary/conditions';
import { within, type Reading } from '../reading';
import { POPULATION } from '../stance/outcome-cues';
import { readOutcome } from '../stance/outcomes';
import { primaryOutcome } from '../stance/primary-outcome';
import { ANY_EFFECT_ON, CHANGES, EFFECT_ON, LISTED_OUTCOMES, SECOND_DIAGNOSIS, SURROGATE, TREATS_IN } from './aim-cues';
import {
  AFTER_AN_EVENT,
  ALREADY_ILL,
  ARISES_AFTER,
  AROUND_SURGERY,
  HAS_CONDITION,
  NEW_CASES,
  ON_WAKING,
  PREVENTION,
} from './intent-cues';
import { manifestationsOf } from './manifestations';
import { namesOtherComplaint, namesOwnSign } from './other-target';

export const LABORATORY = ['animal', 'in_vitro'];

/** "The effect of the drug on X", where X is neither the condition nor how its patients fare. */
export function measuresSomethingElse({ title, question, design }: Reading): boolean {
  const target = (EFFECT_ON.exec(title.masked) ??
    (title.hasDrug ? null : ANY_EFFECT_ON.exec(title.masked)) ??
    CHANGES.exec(title.masked) ??
    TREATS_IN.exec(title.masked))?.[1];
  if (!target || LABORATORY.includes(design) || /patients|adults|health|people/.test(target)) return false;
  const isFocus = question.focus !== undefined && mentions(question.focus, target);
  return !isFocus && readOutcome(target, manifestationsOf(question.condition)).bearing === 'other';
}

export function hasOtherPrimaryOutcome(reading: Reading): boolean {
  const outcome = primaryOutcome(reading)?.replace(POPULATION, '');
  if (!outcome || readOutcome(outcome, manifestationsOf(reading.question.condition)).bearing === 'own') return false;
  if (/death|mortality|survival/.test(outcome) && !isSecondDiagnosis(reading)) return false;
  return !namesOwnSign(outcome, reading) && (SURROGATE.test(outcome) || namesOtherComplaint(outcome, reading));
}

/** "In patients with gout and the condition", where nothing shows that it is the condition which is measured. */
export function isSecondDiagnosis(reading: Reading): boolean {
  const { masked } = reading.title;
  const first = SECOND_DIAGNOSIS.exec(masked);
  if (!first?.[1] || !namesOtherComplaint(first[1], reading) || masked.indexOf('COND') < first.index) return false;
  const signs = manifestationsOf(reading.question.condition);
  const measured = [masked.slice(0, first.index), primaryOutcome(reading)?.replace(POPULATION, '') ?? ''];
  return !measured.some(
    (phrase) => readOutcome(phrase, signs).bearing === 'own' || /outcomes|mortality|death/.test(phrase),
  );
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
  const listed = LISTED_OUTCOMES.exec(masked);
  if (!listed || masked.replace(listed[0], '').includes('COND')) return false;
  const outcome = primaryOutcome(reading)?.replace(POPULATION, '') ?? '';
  return !outcome.includes('COND') && namesOtherComplaint(masked, reading);
}

export function isAroundSurgery({ title, question }: Reading): boolean {
  return AROUND_SURGERY.test(title.masked) && !AFTER_AN_EVENT.test(question.condition.name);
}

export function hasOtherIntent(reading: Reading): boolean {
  const { title, question } = reading;
  const prevents = PREVENTION.test(title.masked);
  const treats = HAS_CONDITION.test(title.masked);
  if (question.intent === 'prevent') return treats && !prevents;
  return (prevents && !treats) || forestalls(reading);
}

/** Whatever the title says, a dose at surgery or childbirth, or a count of new cases, is about prevention. */
function forestalls(reading: Reading): boolean {
  const { title, question } = reading;
  const isRelieved = isSymptom(question.condition.name) || /pain/.test(question.condition.name);
  if (!isRelieved && AROUND_SURGERY.test(title.masked) && ARISES_AFTER.test(title.masked))
    return !/adjuvant|recurrence|surviv/.test(title.masked);
  const closing = within(reading, 'conclusions').find(({ hasDrug }) => hasDrug)?.masked ?? '';
  if (ON_WAKING.test(title.masked)) return true;
  return NEW_CASES.test(closing) && !ALREADY_ILL.test(`${title.masked} ${closing}`);
}
