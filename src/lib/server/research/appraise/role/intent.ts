import { isSymptom } from '../../vocabulary/conditions';
import { closingOnDrug, type Reading } from '../reading';
import * as cues from './intent-cues';

export function isAroundSurgery({ title, question }: Reading): boolean {
  return cues.AROUND_SURGERY.test(title.masked) && !cues.AFTER_AN_EVENT.test(question.condition.name);
}

/** The condition is a symptom, which a dose at surgery may be meant to relieve. */
export function asksForRelief({ question: { condition } }: Reading): boolean {
  return isSymptom(condition.name) || /pain/.test(condition.name);
}

/** The study is of prevention where treatment was asked about. */
export function onlyPrevents(reading: Reading): boolean {
  const { title, question } = reading;
  if (question.intent === 'prevent') return false;
  const treats = cues.COUNTS_NEW_CASES.test(title.masked) ? cues.ALREADY_ILL : cues.HAS_CONDITION;
  return (cues.PREVENTION.test(title.masked) && !treats.test(title.masked)) || forestalls(reading);
}

export function onlyTreats({ title, question }: Reading): boolean {
  return question.intent === 'prevent' && cues.HAS_CONDITION.test(title.masked) && !cues.PREVENTION.test(title.masked);
}

/** Whatever the title says, a dose at surgery or childbirth, or a count of new cases, is about prevention. */
function forestalls(reading: Reading): boolean {
  const { title } = reading;
  if (!asksForRelief(reading) && cues.AROUND_SURGERY.test(title.masked) && cues.ARISES_AFTER.test(title.masked))
    return !/adjuvant|recurrence|surviv/.test(title.masked);
  const closing = closingOnDrug(reading)?.masked ?? '';
  if (cues.ON_WAKING.test(title.masked)) return true;
  const counted = !title.hasCondition && /\b(?:risk|incidence)\b/.test(title.masked);
  if (counted && !reading.sentences.some(({ masked }) => cues.ALREADY_ILL.test(masked))) return true;
  return cues.NEW_CASES.test(closing) && !cues.ALREADY_ILL.test(`${title.masked} ${closing}`);
}
