import type { Stance } from '$lib/domain/evidence';
import { within, type Passage, type Reading } from '../reading';
import { manifestationsOf } from '../role/manifestations';
import { CONTROL, PRIMARY, SUBGROUP } from './claim-cues';
import { readPrimaryResult } from './primary-result';
import { readClaims, type Claim } from './read-claims';

export interface Finding {
  stance: Stance;
  quote: string;
}

type Statement = Finding & Claim & { passage: Passage };

/** Designs whose authors' hopes say nothing: they have results to show. */
const TESTS = ['rct', 'systematic_review', 'observational'];
const DECLARES =
  /\b(?:is|are|was|does|did|fails?|has|\w+(?:ces|ses|ves|tes|nts|its|rts|ens|ows|cts|ers|ays))\b (?!of|and|in|with|for)/;

/** What a paper finds about the drug for the condition, and the sentence that shows it. */
export function readStance(reading: Reading): Finding {
  const conclusion = pick(statementsIn(within(reading, 'conclusions'), reading));
  const primary = readPrimaryResult(reading);
  // A trial that missed its primary outcome has failed, however hopeful its last lines are.
  if (primary?.stance === 'no_effect' && conclusion?.stance !== 'no_effect' && conclusion?.stance !== 'harm')
    return primary;
  if (conclusion && !conclusion.hope && conclusion.stance !== 'unclear') return finding(conclusion);
  if (primary && (reading.design === 'rct' || !conclusion)) return primary;
  if (conclusion?.stance === 'unclear') return finding(conclusion);

  const declared = DECLARES.test(reading.title.masked) && !reading.title.text.includes('?');
  const headline = declared ? pick(statementsIn([reading.title], reading).filter(({ hope }) => !hope)) : undefined;
  const result = pick(statementsIn(within(reading, 'results'), reading).filter(({ hope }) => !hope));
  const hope = TESTS.includes(reading.design) ? undefined : conclusion;
  const best = headline ?? result ?? hope;
  return best ? finding(best) : { stance: 'unclear', quote: closingWords(reading) };
}

/** The most telling sentence of a record in which no finding can be read. */
export function closingWords(reading: Reading): string {
  const closing = within(reading, 'conclusions').find(({ hasDrug }) => hasDrug);
  return (closing ?? reading.title).text;
}

function statementsIn(passages: Passage[], reading: Reading): Statement[] {
  const signs = manifestationsOf(reading.question.condition);
  return passages.flatMap((passage) => {
    const { hasDrug, hasCondition, masked, text } = passage;
    if (!hasDrug || (SUBGROUP.test(masked) && !PRIMARY.test(masked))) return [];
    const claims = readClaims(masked, signs).filter(
      ({ bearing }) =>
        bearing === 'own' ||
        (bearing === 'general' && (hasCondition || reading.title.hasCondition || CONTROL.test(masked))),
    );
    const claim = claims.find(({ hope }) => !hope) ?? claims[0];
    return claim ? [{ ...claim, quote: text, passage }] : [];
  });
}

/** Authors lead with their main finding. */
function pick(statements: Statement[]): Statement | undefined {
  return statements.find(({ hope }) => !hope) ?? statements[0];
}

function finding({ stance, quote }: Finding): Finding {
  return { stance, quote };
}
