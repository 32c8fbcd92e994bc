import { findConditions, isSymptom } from '../../vocabulary/conditions';
import { findDrugs } from '../../vocabulary/drugs';
import { within, withoutBrackets, type Passage, type Reading } from '../reading';
import { leadsTitle } from '../role/about-drug';
import { CODE_NAME, POPULATION_STARTS } from '../role/cues';
import { BASED_ON, COMBINED } from '../role/arm-cues';
import { GIVEN_FOR } from '../role/aim-cues';
import { isInOtherPeople } from '../role/population';
import { manifestationsOf } from '../role/manifestations';
import { LABORATORY } from '../role/other-aim';
import { namesCondition, namesOtherComplaint, namesOwnSign } from '../role/other-target';
import { NO_TEST_OF_DRUG } from './aside-cues';
import { SIGNIFICANT_GAIN } from './change-cues';
import * as cues from './claim-cues';
import { GRAVE, POPULATION, WHO_WAS_STUDIED } from './outcome-cues';
import { readOutcome } from './outcomes';
import { primaryOutcome } from './primary-outcome';
import type { Statement } from './statements';

const IN_PEOPLE = ['observational', 'nonrandomized_trial'];
const BENCH = /\b(?:cells|cell lines?|in vitro|mice|rats)\b/;
const FARED = /(\b(?:resolution|recovery|remission|healing)\b[^,]*), .*/;
const SUBJECTS = /patients|participants|people|subjects|women|children/;

/** Whether a reader who sees only this sentence and the title could tell that it is about this drug for this condition. */
export function fitsQuestion(passage: Passage, reading: Reading): boolean {
  const [mainClause = ''] = passage.masked.split(/, and |; /);
  if (IN_PEOPLE.includes(reading.design) && isBenchResult(passage)) return false;
  return !NO_TEST_OF_DRUG.test(mainClause) && isAboutCondition(passage, reading) && !creditsRegimen(passage, reading);
}

/** A study that uses patients' samples may be taken for a clinical one. */
function isBenchResult({ masked }: Passage): boolean {
  return BENCH.test(masked) && !SUBJECTS.test(masked);
}

/** Where a study is about more than this condition, the sentence must say that this is the one it reports on. */
function isAboutCondition({ masked, section }: Passage, reading: Reading): boolean {
  const names = (phrase: string): boolean => namesCondition(phrase, reading) || namesOwnSign(phrase, reading);
  const claim = masked.replace(WHO_WAS_STUDIED, '');
  // The other complaint may be one of a list, after how the patients fared.
  const lead =
    GIVEN_FOR.test(reading.title.masked) && /, .*\b(?:and|or)\b/.test(claim) ? claim.replace(FARED, '$1') : claim;
  if (!names(claim) && !GRAVE.test(claim) && namesOtherComplaint(lead, reading)) return false;
  if (!masked.includes('COND') && mayBeOtherCondition(masked, reading)) return false;
  if (isInOtherPeople(reading)) return names(claim);
  if (names(masked)) return true;
  const primary = primaryOutcome(reading)?.replace(POPULATION, '');
  if (cues.PRIMARY.test(masked) && primary && names(primary)) return true;
  const { bearing } = readOutcome(masked, manifestationsOf(reading.question.condition));
  if (section === 'results' && bearing === 'other' && !primary) return false;

  const { masked: title, hasCondition } = reading.title;
  if (!hasCondition) return isEnrolledFor(reading) && !namesOtherComplaint(`${title} ${masked}`, reading);
  const population = title.search(POPULATION_STARTS);
  const aims = population > title.indexOf('COND') ? title.slice(0, population) : title;
  return GRAVE.test(masked) || !namesOtherComplaint(aims, reading);
}

/** The title is about some other condition, or about several, of which the sentence names another. */
function mayBeOtherCondition(masked: string, { title, design }: Reading): boolean {
  if (!title.hasCondition) {
    const named = LABORATORY.includes(design) ? [] : findConditions(title.masked);
    return design === 'systematic_review' || named.some(({ concept }) => design !== 'rct' || !isSymptom(concept.name));
  }
  const population = / (?:with|in) .*/.exec(masked)?.[0] ?? '';
  return /(?:and|or) COND|COND(?:,| and| or) /.test(title.masked) && findConditions(population).length > 0;
}

function isEnrolledFor(reading: Reading): boolean {
  return within(reading, 'aim', 'methods').some(({ hasCondition }) => hasCondition);
}

/** A randomised trial that leads with the drug may give it with a booster, or on top of what the controls take too. */
function creditsRegimen({ masked }: Passage, reading: Reading): boolean {
  const plain = withoutBrackets(masked);
  if (/triple therapy/.test(plain) && !cues.COMPARISON.test(plain) && findDrugs(plain).length > 1) return true;
  if (
    /alone or (?:in combination )?with DRUG/.test(plain) ||
    BASED_ON.test(plain) ||
    /DRUG-(?!based)[a-z]{7,} (?:regimen|combination)/.test(plain)
  )
    return true;
  const isTested = leadsTitle(reading) && !/DRUG and /.test(reading.title.masked);
  if (isTested && (reading.design === 'rct' || reading.design === 'systematic_review')) return false;
  const hasPartner =
    LABORATORY.includes(reading.design) ||
    /\bdual\b/.test(plain) ||
    findDrugs(plain).length > 0 ||
    CODE_NAME.test(plain);
  return hasPartner && (COMBINED.test(plain) || /regimen\b/.test(plain)) && !/alone|monotherapy|placebo/.test(plain);
}

/** One result among several is not the study's finding where the rest of the abstract points the other way. */
export function isOutvoiced({ stance, bearing, passage }: Statement, claims: Statement[], reading: Reading): boolean {
  const closing = within(reading, 'conclusions').filter((other) => other !== passage && other.hasDrug);
  const isResult = passage.section !== 'conclusions';
  if (stance === 'benefit') {
    if (!isResult) return false;
    const next = reading.sentences[reading.sentences.indexOf(passage) + 1]?.masked ?? '';
    if (cues.LOST_ON_CORRECTION.test(next)) return true;
    return closing.some(({ masked }) => cues.NO_EFFECT.test(masked) || cues.UNDECIDED.test(masked));
  }
  if (stance !== 'no_effect') return false;
  if (cues.NOT_BETTER_THAN.test(passage.masked) && !cues.CONTROL.test(passage.masked)) return true;
  // The authors of a trial may add a hopeful word to a failure, which is still a failure.
  const isTrial = reading.design === 'rct' || reading.design === 'systematic_review';
  if (!isTrial && claims.some((claim) => claim.stance === 'benefit')) return true;
  if (!isResult && passage.hasDrug) return false;
  // The primary result was not found, so this is some other.
  if (isResult && bearing !== 'own' && reading.design === 'rct' && primaryOutcome(reading)) return true;
  return (
    closing.some(({ masked }) => cues.WORKS.test(masked) && !cues.NEGATION.test(masked)) ||
    (!passage.hasCondition && within(reading, 'results').some(({ masked }) => SIGNIFICANT_GAIN.test(masked)))
  );
}
