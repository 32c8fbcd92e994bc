import { higherIsBetter } from '../direction/polarity';
import { readSentence } from '../direction/read-direction';
import { within, withoutBrackets, type Passage, type Reading } from '../reading';
import { manifestationsOf } from '../role/manifestations';
import { CONTROL, EQUIVALENCE, PRIMARY } from './claim-cues';
import { SIDE_EFFECTS } from './outcome-cues';
import { readOutcome } from './outcomes';
import { readClaims } from './read-claims';
import type { Finding } from './read-stance';
import { isSignificant } from './significance';

const DEFINITION = new RegExp(`${PRIMARY.source}[^.]{0,60}? (?:was|were|is|included) (.{5,200})`);
const SURE = 0.7;

/** The masked words in which a study names its primary outcome. */
export function primaryOutcome(reading: Reading): string | undefined {
  for (const { masked } of within(reading, 'aim', 'methods')) {
    const named = DEFINITION.exec(withoutBrackets(masked))?.[1];
    if (named) return named.split(/[;.] |secondary/)[0];
  }
  return undefined;
}

/** The sentence that reports a study's primary outcome: it says so, or it is the first to repeat the outcome's name. */
export function primarySentence(reading: Reading): Passage | undefined {
  const results = within(reading, 'results').filter(({ masked }) => !/baseline characteristics/.test(masked));
  const terms = termsOf(primaryOutcome(reading) ?? '');
  return results.find(({ masked }) => {
    if (PRIMARY.test(masked)) return isSignificant(masked) !== undefined || /signific|differ/.test(masked);
    const shared = terms.filter((term) => masked.includes(term)).length;
    return isSignificant(masked) !== undefined && shared >= Math.max(Math.min(2, terms.length), terms.length * 0.4, 1);
  });
}

export function readPrimaryResult(reading: Reading): Finding | undefined {
  if (reading.design !== 'rct') return undefined;
  const passage = primarySentence(reading);
  if (
    !passage ||
    EQUIVALENCE.test(passage.masked) ||
    !(passage.hasDrug || CONTROL.test(passage.masked) || /groups|arms/.test(passage.masked))
  )
    return undefined;
  const outcome = primaryOutcome(reading) ?? '';
  if (SIDE_EFFECTS.test(outcome.slice(0, 60))) return undefined;

  const quote = passage.text;
  const signs = manifestationsOf(reading.question.condition);
  const claim = readClaims(passage.masked, signs)[0];
  const significant = isSignificant(passage.masked);
  if (claim?.stance === 'no_effect' || (significant === false && !claim)) return { stance: 'no_effect', quote };
  if (claim && claim.stance !== 'unclear' && claim.bearing !== 'other') return { stance: claim.stance, quote };

  const { record, question } = reading;
  const named = outcome.replaceAll('COND', question.condition.name).replaceAll('DRUG', question.drug.name);
  const ask = { intervention: question.drug.name, comparator: 'placebo', outcome: named };
  const { direction, confidence } = readSentence(quote, ask, record);
  const wanted = readOutcome(outcome, signs).higherIsBetter ?? higherIsBetter(named);
  if (!significant || confidence < SURE || wanted === undefined || /change/.test(outcome)) return undefined;
  if (direction !== 'higher' && direction !== 'lower') return undefined;
  return { stance: (direction === 'higher') === wanted ? 'benefit' : 'harm', quote };
}

function termsOf(outcome: string): string[] {
  const terms = outcome.match(/[a-zA-Z-]{5,}|COND/g) ?? [];
  const filler =
    /^(?:change|baseline|composite|within|after|measured|assessed|defined|score|scale|total|between|patients|participants|randomi|which|using|weeks|months|proportion)/;
  return [...new Set(terms.filter((term) => !filler.test(term)).map((term) => term.slice(0, 7)))].slice(0, 6);
}
