import { mentions } from '../../text/mentions';
import { findDrugs } from '../../vocabulary/drugs';
import { within, wholeText, type Reading } from '../reading';
import type { Section } from '../outline';
import { isOneOfRegimen, otherDrugsIn } from './trial-role';
import { leadsTitle } from './about-drug';
import {
  DURING_PROCEDURE,
  EFFICACY_AIMS,
  INDIRECT_AIMS,
  IN_HEALTHY,
  LABORATORY_ASIDES,
  REANALYSIS,
  SAFETY_AIMS,
} from './aim-cues';
import {
  ADDED_TO_CARE,
  AFTER_DRUG,
  AGAINST_CONTROL,
  AGAINST_PARTNER_ALONE,
  COMBINED,
  DOSES_COMPARED,
  HEAD_TO_HEAD,
  INERT,
  JOINED,
  TESTED_ALONE,
  TWO_TREATMENTS,
  VERSUS_WHAT,
} from './arm-cues';
import { ALREADY_ILL } from './intent-cues';
import {
  hasOtherIntent,
  hasOtherPrimaryOutcome,
  isAboutOtherComplaint,
  isAroundSurgery,
  isConditionPlanned,
  isLaboratoryAside,
  isSecondDiagnosis,
  isSideOutcome,
  LABORATORY,
  measuresSomethingElse,
} from './other-aim';

/** Each way of missing the question, and the share of directness that it leaves. */
const DISCOUNTS: [share: number, applies: (reading: Reading) => boolean][] = [
  [0.6, hasActiveControl],
  [0.6, (reading) => hasActiveControl(reading) && isTitledAsComparison(reading)],
  [0.4, isAboutSomethingIndirect],
  [0.3, isAboutSafety],
  [0.45, (reading) => isInseparable(reading) || isOneOfRegimen(reading)],
  [
    0.85,
    (reading) => !reading.record.trial && isInseparable(reading) && !(leadsTitle(reading) && reading.design === 'rct'),
  ],
  [0.4, followsOtherTreatment],
  [0.4, isInHealthyPeople],
  [0.45, ({ title }) => REANALYSIS.test(title.masked)],
  [0.8, ({ title }) => !title.hasDrug],
  [0.55, (reading) => !reading.title.hasDrug && !isArmOfTrial(reading)],
  [0.4, measuresSomethingElse],
  [0.4, isSecondDiagnosis],
  [0.4, hasOtherPrimaryOutcome],
  [0.6, isSideOutcome],
  [0.4, ({ title }) => DURING_PROCEDURE.test(title.masked)],
  [0.7, isAroundSurgery],
  [0.8, ({ title }) => !title.hasCondition],
  [0.55, (reading) => !reading.title.hasCondition && !isConditionPlanned(reading)],
  [0.55, (reading) => !reading.title.hasCondition && isAboutOtherComplaint(reading)],
  [0.55, isLaboratoryAside],
  [0.6, hasOtherIntent],
  [0.8, ({ question, record }) => question.focus !== undefined && !mentions(question.focus, wholeText(record))],
];

/** How squarely a study of this treatment tests whether it helps people with the condition, from 0 to 1. */
export function readDirectness(reading: Reading): number {
  return DISCOUNTS.reduce((left, [share, applies]) => (applies(reading) ? left * share : left), 1);
}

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
  if (own.some(({ masked }) => INERT.test(masked))) return false;
  if (isTitledAsComparison(reading)) return true;
  return (
    design === 'rct' &&
    !own.some(({ masked }) => /\bcontrols?\b/.test(masked)) &&
    own.some(({ masked }) => TWO_TREATMENTS.test(masked))
  );
}

function isTitledAsComparison({ title }: Reading): boolean {
  return DOSES_COMPARED.test(title.masked) || HEAD_TO_HEAD.test(title.masked);
}

/** One of several drugs in a platform trial, whose title names none of them. */
function isArmOfTrial(reading: Reading): boolean {
  const { trial } = reading.record;
  if (trial) return !otherDrugsIn(reading, trial).length;
  const named = (...sections: Section[]): boolean => within(reading, ...sections).some(({ hasDrug }) => hasDrug);
  return (
    reading.design === 'rct' &&
    named('aim', 'methods') &&
    (named('conclusions') || within(reading, 'results').some(({ masked }) => AGAINST_CONTROL.test(masked))) &&
    !findDrugs(reading.title.masked).length
  );
}

function isAboutSomethingIndirect({ title, design }: Reading): boolean {
  const aims = /efficacy/.test(title.masked) ? title.masked.replace(/pharmacokinetics?/, '') : title.masked;
  return (LABORATORY.includes(design) ? LABORATORY_ASIDES : INDIRECT_AIMS).test(aims);
}

function isAboutSafety({ title }: Reading): boolean {
  return SAFETY_AIMS.test(title.masked) && !EFFICACY_AIMS.test(title.masked);
}

/** Given together with another drug, so that its own share can't be told. */
function isInseparable({ title, sentences }: Reading): boolean {
  if (!title.hasDrug && !findDrugs(title.masked).length) return false;
  const isAdded = !findDrugs(title.masked.split('DRUG')[0] ?? '').length && !/[/-]DRUG/.test(title.masked);
  if (isAdded && sentences.some(({ masked }) => AGAINST_PARTNER_ALONE.test(masked))) return false;
  const tested = title.masked.replace(/\S+-controlled|(?<=DRUG.*) (?:versus|vs|compared) .*/g, '');
  const partners = findDrugs(tested);
  const leads = partners.some(({ end }) => end < tested.indexOf('DRUG') && !JOINED.test(tested.slice(end)));
  if (
    partners.length > 2 ||
    leads ||
    (partners.length === 2 && partners.every(({ end }) => end < tested.indexOf('DRUG')))
  )
    return true;
  return COMBINED.test(tested) && !TESTED_ALONE.test(tested) && (partners.length > 0 || !ADDED_TO_CARE.test(tested));
}

/** "Lithium after the drug": the other treatment is the one on trial. */
function followsOtherTreatment({ title }: Reading): boolean {
  const before = AFTER_DRUG.exec(title.masked)?.[1];
  return before !== undefined && findDrugs(before).length > 0;
}

function isInHealthyPeople(reading: Reading): boolean {
  const planned = within(reading, 'aim', 'methods');
  return (
    planned.some(({ masked }) => IN_HEALTHY.test(masked)) &&
    !reading.sentences.some(({ masked }) => /patients/.test(masked) || ALREADY_ILL.test(masked)) &&
    reading.question.intent === 'treat'
  );
}
