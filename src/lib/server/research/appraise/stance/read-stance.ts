import type { Stance } from '$lib/domain/evidence';
import { within, type Reading } from '../reading';
import { AFTERTHOUGHT, CONTROL } from './claim-cues';
import { readPrimaryResult } from './primary-result';
import { isSignificant } from './significance';
import { statementsIn, type Statement } from './statements';

export interface Finding {
  stance: Stance;
  quote: string;
}

/** Designs whose authors' hopes say nothing: they have results to show. */
const TESTS = ['rct', 'systematic_review', 'observational'];
const CAN_SHOW_HARM = [...TESTS, 'animal'];
const DECLARES =
  /\b(?:is|are|was|does|did|fails?|has|\w+(?:ces|ses|ves|tes|nts|its|rts|ens|ows|cts|ers|ays))\b (?!of|and|in|with|for)/;

/** What a paper finds about the drug for the condition, and the sentence that shows it. */
export function readStance(reading: Reading): Finding {
  const declares = DECLARES.test(reading.title.masked) && !reading.title.text.includes('?');
  const conclusions = statementsIn(within(reading, 'conclusions'), reading);
  const headline = declares ? statementsIn([reading.title], reading) : [];
  const results = statementsIn(within(reading, 'results'), reading);
  const firm = [...conclusions, ...headline, ...results].filter(({ hope }) => !hope);

  const conclusion = mainOf(conclusions.filter(({ hope }) => !hope));
  const primary = readPrimaryResult(reading);
  // A trial that missed its primary outcome has failed, however hopeful its last lines are.
  if (primary?.stance === 'no_effect' && conclusion?.stance !== 'no_effect' && conclusion?.stance !== 'harm')
    return primary;
  if (primary && (!conclusion || conclusion.stance === 'unclear')) return primary;
  const isCaveat =
    conclusion?.stance === 'no_effect' &&
    conclusion.passage !== within(reading, 'conclusions').find(({ hasDrug }) => hasDrug);
  if (primary?.stance === 'benefit' && (conclusion?.stance === 'harm' || isCaveat)) return primary;
  if (primary?.stance === 'harm' && conclusion?.stance === 'benefit') return { ...primary, stance: 'unclear' };

  const hope = TESTS.includes(reading.design) ? undefined : conclusions[0];
  const main =
    conclusion ??
    headline.find(({ hope }) => !hope) ??
    agreed(
      results.filter(({ hope }) => !hope),
      reading,
    ) ??
    hope;
  if (!main) return { stance: 'unclear', quote: closingWords(reading) };
  if (main.stance === 'harm' && !CAN_SHOW_HARM.includes(reading.design))
    return { stance: 'unclear', quote: main.quote };
  const clearest = standsAlone(main) ? main : firm.find((other) => other.stance === main.stance && standsAlone(other));
  return { stance: main.stance, quote: (clearest ?? main).quote };
}

/** The most telling sentence of a record in which no finding can be read. */
export function closingWords(reading: Reading): string {
  const closing = within(reading, 'conclusions').find(({ hasDrug }) => hasDrug);
  return (closing ?? reading.title).text;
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
  return statements.filter(({ stance }) => stance === main?.stance).length * 2 >= statements.length ? main : undefined;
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
