import type { Role } from '$lib/domain/evidence';
import { findDrugs } from '../../vocabulary/drugs';
import { within, type Passage, type Reading } from '../reading';
import * as cues from './cues';
import { namesCondition, treatsSomethingElse } from './other-target';

/** The part that the drug plays in a paper which names both it and the condition. */
export function readRole(reading: Reading): Role {
  const { title, sentences, design } = reading;
  const all = [title, ...sentences];
  const own = all.filter(({ section }) => section !== 'background' && section !== 'other');
  const says = (pattern: RegExp, passages: Passage[]): boolean => passages.some(({ masked }) => pattern.test(masked));

  if (isSideEffect(reading)) return 'side_effect';
  if (says(cues.YARDSTICK, own) && (!title.hasDrug || cues.YARDSTICK.test(title.masked))) return 'comparator';
  if (isBackground(reading)) return 'background';
  if (isSecondArm(reading)) return 'comparator';
  if (says(cues.TOOL, title.hasDrug ? [title] : own)) return 'mention';
  if (says(cues.RETELLS, sentences) && !says(/\b(?:we|our|this (?:study|trial))\b/, sentences)) return 'mention';
  if (design !== 'rct' && isOnlyMeasured(title, own)) return 'mention';
  if (!isDrugStudied(reading) || !isConditionStudied(reading) || treatsSomethingElse(reading)) return 'mention';
  return 'treatment';
}

export function comparesUsers({ sentences }: Reading): boolean {
  return sentences.some(({ masked, section }) => section !== 'background' && cues.USERS.test(masked));
}

function isSideEffect({ title, sentences, design }: Reading): boolean {
  if (cues.CAUSES.test(title.masked) || /^COND (?:during|after|following) (?:\S+ )?DRUG/.test(title.masked))
    return true;
  if (
    design === 'case_report' &&
    cues.FOLLOWS.test(title.masked) &&
    !/improv|remi|resol|recover|respon|reduc|treat/.test(title.masked)
  )
    return true;
  const methods = design === 'observational' ? sentences.filter(({ section }) => section === 'methods') : [];
  if ([title, ...methods].some(({ masked }) => cues.SPONTANEOUS_REPORTS.test(masked))) return true;
  if (title.hasCondition) return false;
  const naming = sentences.filter(({ hasCondition }) => hasCondition);
  return (
    naming.length > 0 &&
    naming.every(
      ({ masked, section }) => section !== 'methods' && (cues.ADVERSE.test(masked) || cues.CAUSES.test(masked)),
    )
  );
}

function isBackground({ title, sentences, design }: Reading): boolean {
  if (
    cues.BACKGROUND.test(title.masked) &&
    !/with (?:or|and) without .*(?:diabetes|disease)/.test(title.masked) &&
    !isFactorial(title, sentences)
  )
    return true;
  if (title.hasDrug && !title.masked.replace(cues.DESCRIBES_PATIENTS, '').includes('DRUG')) return true;
  if (design !== 'rct') return false;
  if (
    findDrugs(title.masked).length &&
    sentences.some(({ masked }) => cues.AGAINST_DRUG_ALONE.test(masked) && !/standard|usual|either/.test(masked))
  )
    return true;
  return (
    sentences.some(({ masked }) => isTakenByAll(masked, title) || isInBothArms(masked)) || isInBothArms(title.masked)
  );
}

/** "A with or without B" tests A too where a third arm has neither. */
function isFactorial(title: Passage, sentences: Passage[]): boolean {
  return (
    /^(?:\S+ ){0,4}DRUG,? with or without/.test(title.masked) &&
    sentences.some(({ masked }) => /standard|usual|placebo/.test(masked))
  );
}

/** Everyone takes it in a comparison of doses too, and in an open extension. */
function isTakenByAll(masked: string, title: Passage): boolean {
  return (
    cues.EVERYONE_TAKES.test(masked) &&
    !/extension|cross-?over|open-label/.test(masked) &&
    !/^(?:\S+ ){0,3}DRUG/.test(title.masked)
  );
}

/** "A plus the drug versus B plus the drug". */
function isInBothArms(masked: string): boolean {
  const versus = cues.VERSUS.exec(masked);
  // "DRUG/DRUG versus placebo/DRUG" names the two periods of a trial.
  if (!versus || /DRUG[/-]DRUG/.test(masked)) return false;
  const [left, right] = [masked.slice(0, versus.index).slice(-70), masked.slice(versus.index, versus.index + 70)];
  return (
    cues.LIST_BEFORE.test(left) && right.includes('DRUG') && (cues.LIST_BEFORE.test(right) || /DRUG alone/.test(right))
  );
}

/** In "A versus the drug", A is on trial. */
export function isSecondArm({ title }: Reading): boolean {
  const versus = cues.VERSUS.exec(title.masked);
  if (!versus) return false;
  const left = title.masked.slice(0, versus.index);
  return (
    !left.includes('DRUG') &&
    !/placebo|\b\d+ ?(?:mg|days?|weeks?|months?)|high|low|early|single/.test(left) &&
    /^(?:\S+ ){1,4}DRUG/.test(title.masked.slice(versus.index))
  );
}

function isOnlyMeasured(title: Passage, own: Passage[]): boolean {
  if (cues.GIVEN.test(title.masked)) return false;
  const count = (pattern: RegExp): number =>
    own.filter(({ hasDrug, masked }) => hasDrug && pattern.test(masked)).length;
  return count(cues.MEASURED) > count(cues.GIVEN);
}

function isDrugStudied(reading: Reading): boolean {
  if (reading.title.hasDrug) return true;
  const count = (passages: Passage[]): number => passages.filter(({ hasDrug }) => hasDrug).length;
  const planned = count(within(reading, 'aim', 'methods'));
  const reported = count(within(reading, 'results', 'conclusions'));
  return (planned > 0 && reported > 0) || reported > 1;
}

function isConditionStudied(reading: Reading): boolean {
  const names = ({ masked }: Passage): boolean => namesCondition(masked.replace(cues.ADJUSTED_FOR, ''), reading);
  if (reading.title.hasCondition) return names(reading.title);
  const planned = within(reading, 'aim', 'methods').some(names);
  const reported = within(reading, 'results', 'conclusions').filter(names);
  const opens = within(reading, 'background').some(names);
  const together = reported.some(({ hasDrug }) => hasDrug);
  return planned || (together && (opens || reported.length > 1 || reported[0]?.section === 'conclusions'));
}
