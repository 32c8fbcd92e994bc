import type { Passage, Reading } from '../reading';
import { isAboutDrug } from '../role/about-drug';
import { CAUSES } from '../role/cues';
import { SURROGATE } from '../role/aim-cues';
import { manifestationsOf } from '../role/manifestations';
import { namesOtherComplaint, namesOwnSign } from '../role/other-target';
import { CITES, SUBGROUP } from './aside-cues';
import { COMPARISON, CONTROL, PRIMARY, WORKS } from './claim-cues';
import { readClaims, type Claim } from './read-claims';
import { isSignificant } from './significance';

/** What one sentence says of the drug for the condition. */
export type Statement = Claim & { quote: string; passage: Passage };

const CLINICAL = ['rct', 'systematic_review', 'observational', 'nonrandomized_trial', 'case_report'];
const REVIEWS = ['systematic_review', 'review'];

export function statementsIn(passages: Passage[], reading: Reading): Statement[] {
  const signs = manifestationsOf(reading.question.condition);
  return passages.flatMap((passage) => {
    if (!isAboutDrug(passage, reading) || isAside(passage, reading)) return [];
    const claims = readClaims(passage.masked, signs);
    const claim = leadingClaim(
      claims.filter((each) => bears(each, passage, reading)),
      passage,
    );
    // A gain in an outcome that is not recognised must not leave only the lesser failure after it.
    if (claims[0]?.stance === 'benefit' && claim?.stance === 'no_effect' && claim.bearing !== 'own') return [];
    if (!claim || (!passage.hasDrug && claim.stance !== 'no_effect')) return [];
    return claim.stance === 'benefit' && isUncompared(passage, reading)
      ? []
      : [{ ...claim, quote: passage.text, passage }];
  });
}

/** A subgroup, a secondary outcome, a side effect or other people's work. */
function isAside({ masked }: Passage, { design }: Reading): boolean {
  if (SUBGROUP.test(masked.slice(0, masked.length * 0.7)) && !PRIMARY.test(masked)) return true;
  if (CAUSES.test(masked) && !/not? |without/.test(masked)) return true;
  if (REVIEWS.includes(design) && /^(?:in )?(?:one|another|a single) (?:\w+ )?(?:study|trial|rct)/.test(masked))
    return true;
  return CITES.test(masked.split(', ')[0] ?? '') && !REVIEWS.includes(design);
}

/** A word such as "response" can be taken for the condition's only in a clinical study of that condition. */
function bears({ bearing, stance }: Claim, passage: Passage, reading: Reading): boolean {
  const { masked, hasCondition } = passage;
  if (bearing === 'other') return stance !== 'unclear' && concludesTrial(passage, reading);
  if (hasCondition) return true;
  if (bearing === 'own') return reading.design !== 'review' || reading.title.hasCondition;
  if (!CLINICAL.includes(reading.design) || (!namesOwnSign(masked, reading) && namesOtherComplaint(masked, reading)))
    return false;
  return reading.title.hasCondition || CONTROL.test(masked);
}

/** No table has every disease's scales, but a trial's closing comparison in its own patients is about their disease. */
function concludesTrial({ masked, section, hasCondition }: Passage, reading: Reading): boolean {
  if (reading.design !== 'rct' || section !== 'conclusions' || !hasCondition || !reading.title.hasCondition)
    return false;
  return CONTROL.test(masked) && !SURROGATE.test(masked) && !namesOtherComplaint(masked, reading);
}

/** Patients get better on placebo too, so a trial's result must set the drug against something. */
function isUncompared({ masked, section }: Passage, { design }: Reading): boolean {
  if (section !== 'results' || design !== 'rct') return false;
  return !COMPARISON.test(masked) && !/signific|favou?r|effective/.test(masked) && !isSignificant(masked);
}

/** The first claim, unless it is a gain in something general beside a failure on the condition itself. */
function leadingClaim(claims: Claim[], { masked }: Passage): Claim | undefined {
  const first = claims.find(({ hope }) => !hope) ?? claims[0];
  if (first?.stance !== 'benefit') return first;
  if (first.bearing === 'own' || WORKS.test(masked))
    return claims.some(({ excepts }) => excepts) ? { ...first, stance: 'unclear' } : first;
  return claims.find(({ stance, bearing }) => stance === 'no_effect' && bearing === 'own') ?? first;
}
