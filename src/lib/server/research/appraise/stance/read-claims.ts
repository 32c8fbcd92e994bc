import type { Stance } from '$lib/domain/evidence';
import { findDrugs } from '../../vocabulary/drugs';
import { words } from '../cue';
import { withoutBrackets } from '../reading';
import type { Manifestations } from '../role/manifestations';
import { OTHER_AIMS, PEOPLE } from '../role/cues';
import { EXPLAINS, NOT_A_FINDING, WITHOUT_DRUG } from './aside-cues';
import { HARMS } from './change-cues';
import * as cues from './claim-cues';
import { firstChange, type Change } from './first-change';
import { POPULATION, SIDE_EFFECTS } from './outcome-cues';
import { readOutcome, type Bearing } from './outcomes';
import { isSignificant } from './significance';

/** What one clause says of the drug. */
export interface Claim {
  stance: Stance;
  bearing: Bearing;
  /** It voices hope rather than a result. */
  hope?: boolean;
  /** It undoes the claim before it: "but not depression", "but not significantly". */
  excepts?: boolean;
}

const TURN =
  /[,;]? (?:but(?! also)|whereas|while|yet|although|though|albeit|despite)\b,? |; (?:however, )?|, however,? |, whether or not |, (?:and (?=(?:it|its|there|the|this|no|further|larger|future) )|which |(?:suggest|justify|warrant|support|highlight|indicat)ing )/g;
const CONCESSION = /^(?:\w+, )?(?:although|though|while|whilst|despite|whereas|given|unlike|in contrast to)\b[^,]*, /;
const SETTING = new RegExp(`^(?:among|in|for) (?:(?!DRUG)[^,]){0,60}\\b${PEOPLE}\\b(?:(?!DRUG)[^,]){0,200}, `);
const ASIDE = /(?:,|(?<=DRUG)) but not [^,]{1,50}, |(?<=DRUG) but not \S+ /;
const BETWEEN = /\bdiffer\w* (?:\S+ ){0,25}?between (?!(?:the )?(?:\S+ ){0,2}(?:groups|arms|treatments)).*/;
const DRUG_AS_REFERENCE = new RegExp(
  `${cues.COMPARISON.source} (?:(?!placebo|not |non|without|no |control|saline|vehicle|baseline|before|pre|after)[\\w-]+ ){0,4}DRUG`,
);
const HOPES_FOR_DRUG = new RegExp(`DRUG\\S* ${words(7)}${cues.HOPE.source}|${cues.HOPE.source} ${words(2)}DRUG`);
const ABOUT_SAFETY = new RegExp(
  `(?:with(?:out)?|and) (?:[\\w-]+ ){0,5}${SIDE_EFFECTS.source}|safety and|and safety`,
  'g',
);

/** These negations describe the patients, and deny nothing of the drug. */
const NOT_A_DENIAL =
  /\bwho (?:\w+ ){0,2}(?:not|no|failed to) (?:respond\w*|benefit\w*|improv\w*)?|\bwith no \S+(?= (?:\S+ ){0,8}DRUG)|\bor (?:not|absence)\b|(?<=or |with |to |versus |than )no[ -](?:intervention|treatment|therapy|DRUG|supplementation|prophylaxis)\b|\bin the absence of\b/g;

/** Reads a masked sentence clause by clause, in order. */
export function readClaims(masked: string, signs: Manifestations): Claim[] {
  const clauses = clausesOf(masked.replace(SETTING, '').replace(CONCESSION, '').replace(ASIDE, ' '));
  const claims = clauses.flatMap((clause, index): Claim | Claim[] => {
    const plain = withoutBrackets(clause).replace(POPULATION, 'POPULATION');
    const claim = isAboutOtherAgent(plain, index > 0 && !clauses.slice(0, index).join().includes('DRUG'))
      ? undefined
      : readClause(plain, signs);
    if (!claim) return [];
    if (index > 0 && claim.stance === 'no_effect' && plain.includes('COND')) return { ...claim, excepts: true };
    const claimsChange = claim.stance === 'benefit' || claim.stance === 'harm';
    return claimsChange && isSignificant(clause) === false ? { ...claim, stance: 'no_effect' } : claim;
  });
  // A failure conceded on the way to the good news still counts against it.
  const conceded = readClause(CONCESSION.exec(masked)?.[0] ?? '', signs);
  const spoils = claims[0]?.stance === 'benefit' && conceded?.stance === 'no_effect' && conceded.bearing !== 'other';
  if (claims[0]?.stance === 'benefit' && cues.TRIALS_DISAGREE.test(masked))
    return [{ ...claims[0], stance: 'unclear' }];
  return spoils ? [{ ...conceded, stance: 'unclear' }] : claims;
}

function isAboutOtherAgent(clause: string, drugUnnamed: boolean): boolean {
  return !clause.includes('DRUG') && (drugUnnamed || findDrugs(clause).length > 0);
}

function clausesOf(sentence: string): string[] {
  const clauses: string[] = [];
  let from = 0;
  for (const turn of sentence.matchAll(TURN)) {
    const before = sentence.slice(0, turn.index);
    if ((before.match(/[([]/g)?.length ?? 0) > (before.match(/[)\]]/g)?.length ?? 0)) continue;
    clauses.push(sentence.slice(from, turn.index));
    from = turn.index + turn[0].length;
  }
  return [...clauses, sentence.slice(from)];
}

function readClause(whole: string, signs: Manifestations): Claim | undefined {
  const clause = whole.replace(ABOUT_SAFETY, '').replace(NOT_A_DENIAL, '');
  if ([NOT_A_FINDING, EXPLAINS, WITHOUT_DRUG].some((pattern) => pattern.test(clause))) return undefined;
  const subject = readOutcome(clause, signs).bearing;
  if (cues.UNDECIDED.test(clause) || cues.EQUIVALENCE.test(clause)) {
    return SIDE_EFFECTS.test(clause) ? undefined : { stance: 'unclear', bearing: subject };
  }

  // "It works" names no outcome, and is taken to be about the condition unless another complaint is named.
  const implied: Bearing =
    subject === 'own' ? subject : OTHER_AIMS.test(clause) || signs.foreign.test(clause) ? 'other' : 'general';
  if (/^not (?:\S+ ){0,5}\S+$/.test(clause) && subject === 'own')
    return { stance: 'no_effect', bearing: subject, excepts: /^not (?:\w+ )?COND\W*$/.test(clause) };
  if (cues.TAKES_BACK.test(clause)) return { stance: 'no_effect', bearing: 'own', excepts: true };
  const change = firstChange(clause, signs);
  const works = cues.WORKS.exec(clause);
  const worksAt = works ? works.index + works[0].length : Infinity;
  const nothing = cues.NO_EFFECT.exec(clause) ?? cues.ALIKE.exec(clause);
  if (nothing && nothing.index <= Math.min(change?.at ?? Infinity, worksAt)) {
    if (SIDE_EFFECTS.test(clause) || SIDE_EFFECTS.test(whole.slice(nothing.index, nothing.index + 70)))
      return undefined;
    return denial(change, works || /use of|DRUG use|support DRUG/.test(clause) ? implied : subject, clause);
  }

  const leads = change && (!works || change.bearing === 'own' || (change.bearing === 'general' && change.at < worksAt));
  const found = leads ? change : works && { at: worksAt, good: true, bearing: implied };
  if (!found) {
    const hopes = HOPES_FOR_DRUG.test(clause) && !cues.NEGATION.test(clause) && !findDrugs(clause).length;
    return hopes ? { stance: 'benefit', bearing: implied, hope: true } : undefined;
  }
  const { at, good, bearing } = found;
  const lead = clause.slice(0, at);
  if (cues.NEGATION.test(lead)) return reaches(lead) ? denial(found, bearing, clause) : undefined;
  if (isDeniedAfter(clause.slice(at))) return denial(found, bearing, clause);
  if (!nothing && cues.IN_BOTH_ARMS.test(clause) && !cues.COMPARISON.test(clause)) return undefined;
  if (cues.TREND.test(clause)) return { stance: 'unclear', bearing };
  if (nothing && /^(?!without).*significan/.test(nothing[0])) return { stance: 'no_effect', bearing };
  // In "the improvement did not differ", the change is the thing compared.
  if (nothing && !/,|\band\b|\bwith\b/.test(clause.slice(at, nothing.index))) {
    return /differ|similar|comparable/.test(nothing[0]) ? { stance: 'no_effect', bearing } : undefined;
  }

  const side = sideOf(clause, at);
  if (!side) return undefined;
  if (good === (side === 'drug')) return { stance: 'benefit', bearing };
  const blamed =
    clause.indexOf('DRUG') < at || cues.COMPARISON.test(clause) || /associated with (?:\S+ ){0,2}DRUG/.test(clause);
  return blamed && HARMS.test(clause) && !works && (bearing === 'own' || /mortality|death|surviv|outcome/.test(clause))
    ? { stance: 'harm', bearing }
    : undefined;
}

/** "No rise in deaths" clears the drug of harm, which is no test of benefit. */
function denial(denied: Change | undefined, bearing: Bearing, clause: string): Claim | undefined {
  if (!sideOf(clause, Infinity)) return undefined;
  const sides = BETWEEN.exec(clause)?.[0];
  const yardstick = clause.slice(cues.COMPARISON.exec(clause)?.index ?? Infinity);
  const againstRival =
    findDrugs(yardstick).length > 0 && !cues.CONTROL.test(clause) && !/alone|monotherapy/.test(yardstick);
  if (
    againstRival ||
    (sides && !cues.CONTROL.test(sides)) ||
    /DRUG (?:over|than|versus|vs\.?) (?:\w+[ -])?DRUG/.test(clause)
  )
    return { stance: 'unclear', bearing };
  const testsBenefit =
    denied?.good !== false || /\b(?:n?either|nor)\b|\bor (?:an? )?(?:decreas|reduc|lower|improv)/.test(clause);
  return testsBenefit ? { stance: 'no_effect', bearing } : undefined;
}

/** Whether a negation governs what follows the lead. Across a comma that is too doubtful to read either way. */
function reaches(lead: string): boolean {
  return !SIDE_EFFECTS.test(lead) && (cues.NEGATION.test(lead.split(', ').at(-1) ?? '') || cues.DENIES_ALL.test(lead));
}

function isDeniedAfter(rest: string): boolean {
  const denied = cues.NOT_SHOWN.exec(rest);
  return (
    denied !== null &&
    !/,|\b(?:that|which)\b/.test(rest.slice(0, denied.index)) &&
    !SIDE_EFFECTS.test(rest.slice(0, denied.index))
  );
}

/** Whose result the clause states. Gives nothing where the drug is the yardstick for something other than a control. */
function sideOf(clause: string, changeAt: number): 'drug' | 'control' | undefined {
  const reference = DRUG_AS_REFERENCE.exec(clause);
  if (!reference) return clause.indexOf('DRUG') < changeAt || cues.CREDITED.test(clause) ? 'drug' : undefined;
  const rest = clause.replace(reference[0], '');
  return !rest.includes('DRUG') && cues.CONTROL.test(rest) ? 'control' : undefined;
}
