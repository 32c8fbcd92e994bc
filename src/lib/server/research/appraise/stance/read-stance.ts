import type { Stance } from '$lib/domain/evidence';
import { findConditions } from '../../vocabulary/conditions';
import { closingOnDrug, within, type Reading } from '../reading';
import { AFTERTHOUGHT } from './aside-cues';
import { SIGNIFICANT_GAIN } from './change-cues';
import { CONTROL, HOPE, TITLE_BLAMES } from './claim-cues';
import { measureResults, type Measured } from './measured';
import { readPrimaryResult } from './primary-result';
import { fitsQuestion, isOutvoiced } from './quote-fit';
import { isSignificant } from './significance';
import { statementsIn, type Statement } from './statements';

export interface Finding {
  stance: Stance;
  quote: string;
}

/** Designs whose authors' hopes say nothing: they have results to show. */
const TESTS = ['rct', 'systematic_review', 'observational'];
const RANDOMISED = ['rct', 'systematic_review'];
const CAN_SHOW_HARM = [...TESTS, 'animal'];
const DECLARES =
  /^(?:absence|lack|failure) of|^no |\b(?:is|are|was|does|did|fails?|has|\w+(?:ces|ses|ves|tes|(?<!me|ie)nts|its|rts|ens|ows|cts|ers|ays))\b (?!of|and|in|with|for)/;

/** What a paper finds about the drug for the condition, and the sentence that shows it. */
export function readStance(reading: Reading): Finding {
  const finding = leadingFinding(reading);
  if (finding.stance === 'unclear') return finding;
  const passage = reading.sentences.find(({ text }) => text === finding.quote) ?? reading.title;
  return fitsQuestion(passage, reading) ? finding : { ...finding, stance: 'unclear' };
}

function leadingFinding(reading: Reading): Finding {
  const conclusions = statementsIn(within(reading, 'conclusions'), reading);
  const conclusion = mainOf(firm(conclusions));
  const primary = readPrimaryResult(reading);
  const overruling = overrule(primary, conclusion, reading);
  if (overruling) return overruling;

  const declares =
    DECLARES.test(reading.title.masked) && !/\?|^[^:]{0,40}DRUG\S* (?:\w+ ){0,2}as an? /.test(reading.title.masked);
  const headline = declares ? firm(statementsIn([reading.title], reading)) : [];
  const results = firm(statementsIn(within(reading, 'results'), reading));
  const hope = TESTS.includes(reading.design) ? undefined : conclusions[0];
  const main = conclusion ?? headline[0] ?? agreed(results, reading) ?? hope;
  const measured = !primary && RANDOMISED.includes(reading.design) ? measureResults(reading, main?.stance) : [];
  if (!main) return shownBy(measured, reading) ?? { stance: 'unclear', quote: closingWords(reading) };
  const doubtful =
    isDoubtful(main, [...conclusions, ...results], reading) ||
    (!primary && isOutvoiced(main, [...firm(conclusions), ...headline], reading));
  if (doubtful || isBelied(main, measured, reading)) return { stance: 'unclear', quote: main.quote };
  const alike = [main, ...firm(conclusions), ...results, ...headline].filter(
    ({ stance, passage }) => stance === main.stance && fitsQuestion(passage, reading),
  );
  const clear = alike.filter(standsAlone);
  // A study of several conditions may conclude on one, and report this one among its results.
  const clearest =
    clear.find(({ passage }) => passage.hasCondition || !findConditions(passage.masked).length) ?? clear[0];
  return { stance: main.stance, quote: (clearest ?? alike[0] ?? main).quote };
}

/** The authors' words against their own tests: a claim of benefit where every test is null, or the reverse. */
function isBelied({ stance, passage }: Statement, measured: Measured[], reading: Reading): boolean {
  if (stance === 'benefit' && HOPE.test(passage.masked) && measured[0]?.stance === 'no_effect') return true;
  const opposite = stance === 'benefit' ? 'no_effect' : 'benefit';
  const enough = measured.length > 1 || (measured.length > 0 && stance === 'benefit' && foundNothing(reading));
  return enough && measured.every((result) => result.stance === opposite);
}

/** Where the authors claim nothing, their tests speak if they all agree. */
function shownBy([first, ...rest]: Measured[], reading: Reading): Finding | undefined {
  if (first?.stance !== 'benefit' && !(first?.stance === 'no_effect' && foundNothing(reading))) return undefined;
  const { stance, passage } = first;
  const compared = CONTROL.test(passage.masked) && passage.hasDrug;
  return compared && rest.every((other) => other.stance === stance) ? { stance, quote: passage.text } : undefined;
}

function foundNothing(reading: Reading): boolean {
  return !within(reading, 'results').some(({ masked }) => masked.split(/(?<=\)|;) /).some(isSignificant));
}

/** Where a trial's primary result speaks instead of its authors. A miss is a failure, however hopeful the last lines. */
function overrule(
  primary: Finding | undefined,
  conclusion: Statement | undefined,
  reading: Reading,
): Finding | undefined {
  if (!primary || !conclusion || conclusion.stance === 'unclear' || primary.stance === 'unclear') return primary;
  if (conclusion.stance === 'benefit' && primary.stance === 'no_effect') return primary;
  if (conclusion.stance === 'benefit' && primary.stance === 'harm') return { ...primary, stance: 'unclear' };
  const isCaveat = conclusion.stance === 'no_effect' && conclusion.quote !== closingWords(reading);
  return primary.stance === 'benefit' && (conclusion.stance === 'harm' || isCaveat) ? primary : undefined;
}

function isDoubtful(
  { stance, passage }: Statement,
  others: Statement[],
  { design, title, sentences }: Reading,
): boolean {
  if (stance === 'harm') return !CAN_SHOW_HARM.includes(design);
  if (stance !== 'no_effect') return TITLE_BLAMES.test(title.masked);
  const isOneDose =
    /DRUG,? \d[\d.]* ?mg/.test(passage.masked) &&
    others.some((other) => other.stance === 'benefit' && /\d ?mg/.test(other.passage.masked));
  // "No difference" is no effect only beside a group that went without the drug.
  const controlled =
    design === 'systematic_review' ||
    [title, ...sentences].some(({ masked }) => CONTROL.test(masked) || /-controlled/.test(masked));
  return isOneDose || (!controlled && /differ|similar|same|comparable/.test(passage.masked));
}

function firm(statements: Statement[]): Statement[] {
  return statements.filter(({ hope }) => !hope);
}

/** The most telling sentence of a record in which no finding can be read. */
export function closingWords(reading: Reading): string {
  return (closingOnDrug(reading) ?? reading.title).text;
}

/** Authors lead with their main finding. */
function mainOf(statements: Statement[]): Statement | undefined {
  const [first] = statements;
  return first && first.bearing !== 'own' && AFTERTHOUGHT.test(first.passage.masked)
    ? (statements.find(standsAlone) ?? first)
    : first;
}

/** With no conclusion to settle it, a first result counts only if most of the others do not contradict it. */
function agreed(statements: Statement[], reading: Reading): Statement | undefined {
  const main = mainOf(statements);
  const firstTest = within(reading, 'results').find(
    ({ masked, hasDrug }) => hasDrug && isSignificant(masked) !== undefined,
  );
  const precedes = firstTest && main && reading.sentences.indexOf(firstTest) < reading.sentences.indexOf(main.passage);
  if (main?.stance === 'no_effect' && precedes && isSignificant(firstTest.masked)) return undefined;
  if (main?.stance === 'no_effect' && followsGain(main, reading)) return undefined;
  return statements.filter(({ stance }) => stance === main?.stance).length * 2 >= statements.length ? main : undefined;
}

function followsGain({ passage }: Statement, reading: Reading): boolean {
  const results = within(reading, 'results');
  return results
    .slice(0, results.indexOf(passage))
    .some(({ masked, hasCondition }) => (hasCondition || !passage.hasDrug) && SIGNIFICANT_GAIN.test(masked));
}

function standsAlone({ bearing, passage }: Statement): boolean {
  return (
    (bearing === 'own' ||
      passage.hasCondition ||
      CONTROL.test(passage.masked) ||
      /mortality|surviv|clinical/.test(passage.masked)) &&
    !AFTERTHOUGHT.test(passage.masked)
  );
}
