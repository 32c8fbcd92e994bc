import { mentions } from '../../text/mentions';
import { findDrugs } from '../../vocabulary/drugs';
import { within, wholeText, type Reading } from '../reading';
import * as cues from './directness-cues';
import { namesOtherComplaint, namesOwnSign } from './other-target';

const LABORATORY = ['animal', 'in_vitro'];

/** Each way of missing the question, and the share of directness that it leaves. */
const DISCOUNTS: [share: number, applies: (reading: Reading) => boolean][] = [
  [0.35, hasActiveControl],
  [0.4, isAboutSomethingIndirect],
  [0.3, isAboutSafety],
  [0.45, isInseparable],
  [0.45, ({ title }) => cues.REANALYSIS.test(title.masked)],
  [0.45, ({ title }) => !title.hasDrug],
  [0.8, ({ title }) => !title.hasCondition],
  [0.55, (reading) => !reading.title.hasCondition && !isConditionPlanned(reading)],
  [0.55, (reading) => !reading.title.hasCondition && namesOtherComplaint(reading.title.masked, reading)],
  [0.6, hasOtherIntent],
  [0.8, ({ question, record }) => question.focus !== undefined && !mentions(question.focus, wholeText(record))],
];

/** How squarely a study of this treatment tests whether it helps people with the condition, from 0 to 1. */
export function readDirectness(reading: Reading): number {
  return DISCOUNTS.reduce((left, [share, applies]) => (applies(reading) ? left * share : left), 1);
}

/** The drug is compared only with another treatment, or with itself at another dose. */
export function hasActiveControl({ title, sentences }: Reading): boolean {
  if (cues.INERT.test(title.masked)) return false;
  if (sentences.some(({ masked, section }) => section !== 'background' && cues.INERT.test(masked))) return false;
  return cues.DOSES_COMPARED.test(title.masked) || cues.HEAD_TO_HEAD.test(title.masked);
}

function isAboutSomethingIndirect({ title, design }: Reading): boolean {
  return !LABORATORY.includes(design) && cues.INDIRECT_AIMS.test(title.masked);
}

function isAboutSafety({ title }: Reading): boolean {
  return cues.SAFETY_AIMS.test(title.masked) && !cues.EFFICACY_AIMS.test(title.masked);
}

/** Given together with another drug, so that its own share can't be told. */
function isInseparable({ title }: Reading): boolean {
  const partners = findDrugs(title.masked).length;
  if (partners > 1) return true;
  return cues.COMBINED.test(title.masked) && (partners > 0 || !cues.ADDED_TO_CARE.test(title.masked));
}

function isConditionPlanned(reading: Reading): boolean {
  const planned = within(reading, 'aim', 'methods').some(({ hasCondition }) => hasCondition);
  return planned || namesOwnSign(reading.title.masked, reading);
}

function hasOtherIntent({ title, question }: Reading): boolean {
  const prevents = cues.PREVENTION.test(title.masked);
  const treats = cues.HAS_CONDITION.test(title.masked);
  return question.intent === 'prevent' ? treats && !prevents : prevents && !treats;
}
