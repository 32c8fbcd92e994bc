import { within, withoutBrackets, type Passage, type Reading } from '../reading';
import { SUBGROUP } from './aside-cues';
import { PRIMARY } from './claim-cues';
import { isSignificant } from './significance';

const DEFINITION = new RegExp(
  `${PRIMARY.source}(?:,|:| of(?! (?:this|the|interest))|[^.]{0,60}? (?:was|were|is|included)) (.{5,200})`,
  'i',
);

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
  const results = within(reading, 'results').filter(
    ({ masked }) => !/baseline characteristics|(?:similar|differ\w*) at baseline/.test(masked),
  );
  const terms = termsOf(primaryOutcome(reading) ?? '');
  return results.find(({ masked }, index) => {
    if (SUBGROUP.test(masked.slice(0, 40))) return false;
    // The test may follow in a sentence of its own: "The difference between the groups was…".
    const continues =
      PRIMARY.test(results[index - 1]?.masked ?? '') && /^(?:the|this) (?:\S+ ){0,3}(?:difference|ratio)/.test(masked);
    if (continues || PRIMARY.test(masked)) return isSignificant(masked) !== undefined || /signific|differ/.test(masked);
    const shared = terms.filter((term) => masked.includes(term)).length;
    const tested = isSignificant(masked) !== undefined || /\bno (?:\w+ )?significant (?:\S+ )?difference/.test(masked);
    return tested && shared >= Math.max(Math.min(2, terms.length), terms.length * 0.4, 1);
  });
}

function termsOf(outcome: string): string[] {
  const terms = outcome.match(/[a-zA-Z-]{5,}|COND/g) ?? [];
  const filler =
    /^(?:change|baseline|composite|within|after|measured|assessed|defined|score|scale|total|between|patients|participants|randomi|which|using|weeks|months|proportion)/;
  return [...new Set(terms.filter((term) => !filler.test(term)).map((term) => term.slice(0, 7)))].slice(0, 6);
}
