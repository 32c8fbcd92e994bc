import type { Stance } from '$lib/domain/evidence';
import { higherIsBetter } from '../direction/polarity';
import { readDirection, readSentence } from '../direction/read-direction';
import { within, withoutBrackets, type Passage, type Reading } from '../reading';
import { isAboutDrug } from '../role/about-drug';
import { manifestationsOf } from '../role/manifestations';
import { EXPLAINS, SUBGROUP } from './aside-cues';
import { TURNS_OUTCOME } from './change-cues';
import { CONTROL, EQUIVALENCE } from './claim-cues';
import { POPULATION, SIDE_EFFECTS } from './outcome-cues';
import { outcomeNamedIn, readOutcome } from './outcomes';
import { primaryOutcome, primarySentence } from './primary-outcome';
import { isSignificant } from './significance';

/**
 * The trained reader's view of one result. `differs` is a difference that is not plainly for the better: harm is too
 * grave a claim to rest on whether more of an outcome is good.
 */
export interface Measured {
  stance: 'benefit' | 'no_effect' | 'differs' | 'unclear';
  passage: Passage;
}

const SURE = 0.7;
/** To be trusted with choosing the sentence as well as reading it. */
const VERY_SURE = 0.9;
const MOST_RESULTS = 3;

/** A trial's primary outcome, read as `deepcritical appraise` reads any outcome. */
export function measurePrimary(reading: Reading): Measured | undefined {
  const outcome = primaryOutcome(reading, 'text');
  const passage = primarySentence(reading) ?? (outcome ? reportOf(outcome, reading) : undefined);
  return passage && measure(passage, outcome ?? 'primary outcome', reading);
}

/** The first tests of the drug on the condition, up to one that bears out what the authors claim. */
export function measureResults(reading: Reading, claimed?: Stance): Measured[] {
  const signs = manifestationsOf(reading.question.condition);
  const tests = within(reading, 'results')
    .filter((passage) => isMainTest(passage) && isAboutDrug(passage, reading))
    .flatMap((passage) => {
      const outcome = outcomeNamedIn(withoutBrackets(passage.masked).replace(POPULATION, ''), signs);
      return outcome ? [{ passage, outcome: outcome.replace('COND', reading.question.condition.name) }] : [];
    })
    .slice(0, MOST_RESULTS);
  const results: Measured[] = [];
  for (const { passage, outcome } of tests) {
    const result = measure(passage, outcome, reading);
    results.push(result);
    if (result.stance === claimed || result.stance === 'differs' || result.stance === 'unclear') break;
  }
  return results;
}

function isMainTest({ masked }: Passage): boolean {
  if ([SUBGROUP, SIDE_EFFECTS, EXPLAINS, EQUIVALENCE].some((pattern) => pattern.test(masked))) return false;
  return isSignificant(masked) !== undefined && !/\b(?:at|in) baseline|baseline char/.test(masked);
}

function reportOf(outcome: string, reading: Reading): Passage | undefined {
  const { quote, confidence, directness } = readDirection(reading.record, askAbout(outcome, reading));
  if (confidence < VERY_SURE || directness < 0.6) return undefined;
  return within(reading, 'results').find((passage) => quote.includes(passage.text) && isMainTest(passage));
}

function measure(passage: Passage, outcome: string, reading: Reading): Measured {
  const { direction, confidence } = readSentence(passage.text, askAbout(outcome, reading), reading.record);
  const significant = isSignificant(passage.masked);
  const atOdds = significant === (direction === 'no_difference');
  if (direction === 'unclear' || confidence < SURE || atOdds) return { stance: 'unclear', passage };
  if (direction === 'no_difference') return { stance: 'no_effect', passage };
  const better = significant && isWanted(outcome, passage, reading) === (direction === 'higher');
  return { stance: better ? 'benefit' : 'differs', passage };
}

function askAbout(outcome: string, { sentences, question }: Reading): Parameters<typeof readDirection>[1] {
  const controls = sentences.flatMap(({ masked, section }) => (section !== 'background' && CONTROL.exec(masked)) || []);
  const named = controls.includes('placebo') ? 'placebo' : controls.find((name) => !name.includes('DRUG'));
  return { intervention: question.drug.name, comparator: named ?? 'control', outcome };
}

/** "A greater change" and "a higher response" do not say which way the thing itself went. */
function isWanted(outcome: string, { masked }: Passage, { mask, question }: Reading): boolean | undefined {
  const measured = mask(outcome).replace(POPULATION, '');
  if (/change|reduction|decrease/.test(measured)) return undefined;
  const wanted = readOutcome(measured, manifestationsOf(question.condition)).higherIsBetter ?? higherIsBetter(outcome);
  return wanted === false && TURNS_OUTCOME.test(withoutBrackets(masked)) ? undefined : wanted;
}
