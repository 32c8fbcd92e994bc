import type { Stance } from '$lib/domain/evidence';
import { readEffects } from '../facts/effects';
import { higherIsBetter } from '../direction/polarity';
import { readSentence } from '../direction/read-direction';
import { within, withoutBrackets, type Passage, type Reading } from '../reading';
import { OTHER_AIMS } from '../role/cues';
import { manifestationsOf, type Manifestations } from '../role/manifestations';
import { CONTROL, EQUIVALENCE, MISSED_PRIMARY, PRIMARY } from './claim-cues';
import { SIDE_EFFECTS, WAITING } from './outcome-cues';
import { readOutcome } from './outcomes';
import { readClaims } from './read-claims';
import type { Finding } from './read-stance';
import { isSignificant } from './significance';

const DEFINITION = new RegExp(
  `${PRIMARY.source}(?:,|:| of(?! (?:this|the|interest))|[^.]{0,60}? (?:was|were|is|included)) (.{5,200})`,
  'i',
);
const SURE = 0.7;

/** The words in which a study names its primary outcome. */
export function primaryOutcome(reading: Reading, form: 'masked' | 'text' = 'masked'): string | undefined {
  for (const passage of within(reading, 'aim', 'methods')) {
    const named = DEFINITION.exec(withoutBrackets(passage[form]).replace(/primary safety/gi, 'safety'))?.[1];
    if (named) return named.split(/[;.](?: |$)|,? (?:was|were) |,? (?:and )?(?:the |key )?secondary/)[0];
  }
  return undefined;
}

/** The sentence that reports a study's primary outcome: it says so, or it is the first to repeat the outcome's name. */
export function primarySentence(reading: Reading): Passage | undefined {
  const results = within(reading, 'results').filter(({ masked }) => !/baseline characteristics/.test(masked));
  const terms = termsOf(primaryOutcome(reading) ?? '');
  return results.find(({ masked }, index) => {
    // The test may follow in a sentence of its own: "The difference between the groups was…".
    const continues =
      PRIMARY.test(results[index - 1]?.masked ?? '') && /^(?:the|this) (?:\S+ ){0,3}(?:difference|ratio)/.test(masked);
    if (continues || PRIMARY.test(masked)) return isSignificant(masked) !== undefined || /signific|differ/.test(masked);
    const shared = terms.filter((term) => masked.includes(term)).length;
    return isSignificant(masked) !== undefined && shared >= Math.max(Math.min(2, terms.length), terms.length * 0.4, 1);
  });
}

export function readPrimaryResult(reading: Reading): Finding | undefined {
  if (reading.design !== 'rct') return undefined;
  const missed = within(reading, 'conclusions', 'results').find(({ masked }) => MISSED_PRIMARY.test(masked));
  if (missed && !/non-?inferior/.test(reading.record.text)) return { stance: 'no_effect', quote: missed.text };
  const passage = primarySentence(reading);
  if (
    !passage ||
    EQUIVALENCE.test(passage.masked) ||
    !(passage.hasDrug || CONTROL.test(passage.masked) || /groups|arms/.test(passage.masked))
  )
    return undefined;
  const outcome = primaryOutcome(reading) ?? '';
  const signs = manifestationsOf(reading.question.condition);
  const isOtherComplaint = OTHER_AIMS.test(outcome) && readOutcome(outcome, signs).bearing === 'other';
  if (isOtherComplaint || SIDE_EFFECTS.test(outcome.slice(0, 60)) || /primary safety/.test(passage.masked))
    return undefined;

  const quote = passage.text;
  const claim = readClaims(passage.masked, signs)[0];
  const significant = isSignificant(passage.masked);
  if (claim?.stance === 'no_effect' || (significant === false && !claim)) return { stance: 'no_effect', quote };
  if (claim && claim.stance !== 'unclear' && (claim.bearing !== 'other' || significant))
    return { stance: claim.stance, quote };

  const byRatio = significant ? ratioStance(passage, outcome, signs) : undefined;
  if (byRatio) return { stance: byRatio, quote };

  const { record, question } = reading;
  const named = outcome.replaceAll('COND', question.condition.name).replaceAll('DRUG', question.drug.name);
  const ask = { intervention: question.drug.name, comparator: 'placebo', outcome: named };
  const { direction, confidence } = readSentence(quote, ask, record);
  const wanted = readOutcome(outcome, signs).higherIsBetter ?? higherIsBetter(named);
  if (!significant || confidence < SURE || wanted === undefined || /change/.test(outcome)) return undefined;
  if (direction !== 'higher' && direction !== 'lower') return undefined;
  return { stance: (direction === 'higher') === wanted ? 'benefit' : 'harm', quote };
}

/** A ratio for an unwanted event, where the drug's group is named first and so is the one divided by the other. */
function ratioStance({ text, masked }: Passage, outcome: string, signs: Manifestations): Stance | undefined {
  const [effect] = readEffects(text);
  const drugFirst = masked.includes('DRUG') && masked.indexOf('DRUG') < masked.search(CONTROL);
  if (!effect || !drugFirst || effect.measure.endsWith('MD') || /ordinal|status|score|scale|duration/.test(outcome))
    return undefined;
  if (readOutcome(outcome.replace(WAITING, ''), signs).higherIsBetter !== false) return undefined;
  return effect.value < 1 ? 'benefit' : 'harm';
}

function termsOf(outcome: string): string[] {
  const terms = outcome.match(/[a-zA-Z-]{5,}|COND/g) ?? [];
  const filler =
    /^(?:change|baseline|composite|within|after|measured|assessed|defined|score|scale|total|between|patients|participants|randomi|which|using|weeks|months|proportion)/;
  return [...new Set(terms.filter((term) => !filler.test(term)).map((term) => term.slice(0, 7)))].slice(0, 6);
}
