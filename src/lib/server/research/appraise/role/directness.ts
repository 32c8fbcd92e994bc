import { mentions } from '../../text/mentions';
import { findDrugs } from '../../vocabulary/drugs';
import { within, wholeText, type Reading } from '../reading';
import type { Section } from '../outline';
import { POPULATION } from '../stance/outcome-cues';
import { primaryOutcome } from '../stance/primary-result';
import { readOutcome } from '../stance/outcomes';
import { isOneOfRegimen, otherDrugsIn } from './trial-role';
import { manifestationsOf } from './manifestations';
import * as cues from './directness-cues';
import { namesOtherComplaint, namesOwnSign } from './other-target';

const LABORATORY = ['animal', 'in_vitro'];

/** Each way of missing the question, and the share of directness that it leaves. */
const DISCOUNTS: [share: number, applies: (reading: Reading) => boolean][] = [
  [0.6, hasActiveControl],
  [0.6, (reading) => hasActiveControl(reading) && isTitledAsComparison(reading)],
  [0.4, isAboutSomethingIndirect],
  [0.3, isAboutSafety],
  [0.45, (reading) => isInseparable(reading) || isOneOfRegimen(reading)],
  [0.45, ({ title }) => cues.REANALYSIS.test(title.masked)],
  [0.8, ({ title }) => !title.hasDrug],
  [0.55, (reading) => !reading.title.hasDrug && !isArmOfTrial(reading)],
  [0.45, measuresSomethingElse],
  [0.45, isSecondDiagnosis],
  [0.45, hasOtherPrimaryOutcome],
  [0.45, ({ title }) => cues.DURING_PROCEDURE.test(title.masked)],
  [0.7, ({ title }) => cues.AROUND_SURGERY.test(title.masked)],
  [0.8, ({ title }) => !title.hasCondition],
  [0.55, (reading) => !reading.title.hasCondition && !isConditionPlanned(reading)],
  [0.55, (reading) => !reading.title.hasCondition && isAboutOtherComplaint(reading)],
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
  if (listed.some((name) => cues.INERT.test(reading.mask(name)))) return false;
  const own = [title, ...sentences].filter(({ section }) => section !== 'background');
  // The placebos of a double-dummy trial do not make it placebo-controlled.
  const rival = cues.VERSUS_WHAT.exec(title.masked)?.[1] ?? '';
  if (
    !cues.INERT.test(title.masked) &&
    (findDrugs(rival).length > 0 || /^(?:chemotherapy|surgery)(?! alone)/.test(rival)) &&
    !/active placebo/.test(reading.record.text)
  )
    return true;
  if (own.some(({ masked }) => cues.INERT.test(masked))) return false;
  if (isTitledAsComparison(reading)) return true;
  return (
    design === 'rct' &&
    !own.some(({ masked }) => /\bcontrols?\b/.test(masked)) &&
    own.some(({ masked }) => cues.TWO_TREATMENTS.test(masked))
  );
}

function isTitledAsComparison({ title }: Reading): boolean {
  return cues.DOSES_COMPARED.test(title.masked) || cues.HEAD_TO_HEAD.test(title.masked);
}

/** One of several drugs in a platform trial, whose title names none of them. */
function isArmOfTrial(reading: Reading): boolean {
  const { trial } = reading.record;
  if (trial) return !otherDrugsIn(reading, trial).length;
  const named = (...sections: Section[]): boolean => within(reading, ...sections).some(({ hasDrug }) => hasDrug);
  return (
    reading.design === 'rct' &&
    named('aim', 'methods') &&
    named('conclusions') &&
    !findDrugs(reading.title.masked).length
  );
}

/** "The effect of the drug on X", where X is neither the condition nor how its patients fare. */
function measuresSomethingElse({ title, question, design }: Reading): boolean {
  const target = (cues.EFFECT_ON.exec(title.masked) ??
    cues.CHANGES.exec(title.masked) ??
    cues.TREATS_IN.exec(title.masked))?.[1];
  if (!target || LABORATORY.includes(design) || /patients|adults|health|people/.test(target)) return false;
  const isFocus = question.focus !== undefined && mentions(question.focus, target);
  return !isFocus && readOutcome(target, manifestationsOf(question.condition)).bearing === 'other';
}

function isAboutSomethingIndirect({ title, design }: Reading): boolean {
  const aims = /efficacy/.test(title.masked) ? title.masked.replace(/pharmacokinetics?/, '') : title.masked;
  return !LABORATORY.includes(design) && cues.INDIRECT_AIMS.test(aims);
}

function isAboutSafety({ title }: Reading): boolean {
  return cues.SAFETY_AIMS.test(title.masked) && !cues.EFFICACY_AIMS.test(title.masked);
}

/** Given together with another drug, so that its own share can't be told. */
function isInseparable({ title }: Reading): boolean {
  const tested = title.masked.replace(/\S+-controlled|(?<=DRUG.*) (?:versus|vs|compared) .*/g, '');
  const partners = findDrugs(tested);
  const leads = partners.some(({ end }) => end < tested.indexOf('DRUG') && !cues.JOINED.test(tested.slice(end)));
  if (
    partners.length > 2 ||
    leads ||
    (partners.length === 2 && partners.every(({ end }) => end < tested.indexOf('DRUG')))
  )
    return true;
  return (
    cues.COMBINED.test(tested) &&
    !cues.TESTED_ALONE.test(tested) &&
    (partners.length > 0 || !cues.ADDED_TO_CARE.test(tested))
  );
}

function hasOtherPrimaryOutcome(reading: Reading): boolean {
  const outcome = primaryOutcome(reading)?.replace(POPULATION, '');
  if (!outcome || readOutcome(outcome, manifestationsOf(reading.question.condition)).bearing === 'own') return false;
  return !namesOwnSign(outcome, reading) && (cues.SURROGATE.test(outcome) || namesOtherComplaint(outcome, reading));
}

/** "In patients with gout and the condition", where nothing shows that it is the condition which is measured. */
function isSecondDiagnosis(reading: Reading): boolean {
  const { masked } = reading.title;
  const first = cues.SECOND_DIAGNOSIS.exec(masked);
  if (!first?.[1] || !namesOtherComplaint(first[1], reading) || masked.indexOf('COND') < first.index) return false;
  const signs = manifestationsOf(reading.question.condition);
  const measured = [masked.slice(0, first.index), primaryOutcome(reading)?.replace(POPULATION, '') ?? ''];
  return !measured.some(
    (phrase) => readOutcome(phrase, signs).bearing === 'own' || /outcomes|mortality|death/.test(phrase),
  );
}

function isAboutOtherComplaint(reading: Reading): boolean {
  return !namesOwnSign(reading.title.masked, reading) && namesOtherComplaint(reading.title.masked, reading);
}

function isConditionPlanned(reading: Reading): boolean {
  const planned = within(reading, 'aim', 'methods').some(({ hasCondition }) => hasCondition);
  const [closing] = within(reading, 'conclusions');
  return (
    planned ||
    (closing !== undefined && closing.hasDrug && closing.hasCondition) ||
    namesOwnSign(reading.title.masked, reading)
  );
}

function hasOtherIntent({ title, question }: Reading): boolean {
  const prevents = cues.PREVENTION.test(title.masked);
  const treats = cues.HAS_CONDITION.test(title.masked);
  return question.intent === 'prevent' ? treats && !prevents : prevents && !treats;
}
