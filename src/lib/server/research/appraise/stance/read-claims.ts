import type { Stance } from '$lib/domain/evidence';
import { cue, either } from '../cue';
import { withoutBrackets } from '../reading';
import type { Manifestations } from '../role/manifestations';
import * as cues from './claim-cues';
import { POPULATION, SIDE_EFFECTS } from './outcome-cues';
import { readOutcome, type Bearing, type Outcome } from './outcomes';
import { isSignificant } from './significance';

/** What one clause says of the drug. */
export interface Claim {
  stance: Stance;
  bearing: Bearing;
  /** It voices hope rather than a result. */
  hope?: boolean;
}

const TURN =
  /[,;]? (?:but(?! also)|whereas|while|yet|although|though|albeit|despite)\b,? |; (?:however, )?|, (?:and (?=(?:it|there|the|this|no|further|larger|future) )|which |(?:suggest|justify|warrant|support|highlight|indicat)ing )/g;
const CONCESSION =
  /^(?:however, )?(?:although|though|while|whilst|despite|whereas|given|unlike|in contrast to)\b[^,]*, /;
const CHANGE = new RegExp(`(?<![\\w-])(?:(${cues.BETTER})|(${cues.WORSE})|(${cues.UP})|(${cues.DOWN}))(?![\\w-])`, 'g');
const PHRASE_END = cue(
  cues.COMPARISON.source,
  'among',
  'via',
  'through',
  'by',
  'when',
  'without',
  '(?:in|with|for|after) (?:the |those )?(?:\\w+ )?(?:DRUG|POPULATION|placebo)',
);
const CHANGE_NOUN = cue(`${either('reductions?', 'decreases?', 'improvements?', 'declines?')}`);
const DRUG_AS_REFERENCE = new RegExp(`${cues.COMPARISON.source} (?:(?!placebo|not |non|without|no )[\\w-]+ ){0,4}DRUG`);
const ABOUT_SAFETY = new RegExp(
  `(?:with(?:out)?|and) (?:[\\w-]+ ){0,5}${SIDE_EFFECTS.source}|safety and|and safety`,
  'g',
);

/** Reads a masked sentence clause by clause, in order. */
export function readClaims(masked: string, signs: Manifestations): Claim[] {
  return clausesOf(masked.replace(CONCESSION, '')).flatMap((clause) => {
    const claim = readClause(withoutBrackets(clause).replace(POPULATION, 'POPULATION'), signs);
    if (!claim) return [];
    const claimsChange = claim.stance === 'benefit' || claim.stance === 'harm';
    return claimsChange && isSignificant(clause) === false ? { ...claim, stance: 'no_effect' } : claim;
  });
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
  const clause = whole.replace(ABOUT_SAFETY, '');
  if (cues.NOT_A_FINDING.test(clause) || cues.EXPLAINS.test(clause) || cues.WITHOUT_DRUG.test(clause)) return undefined;
  const subject = readOutcome(clause, signs).bearing;
  const bearing = subject === 'other' ? 'general' : subject;
  if (cues.UNDECIDED.test(clause) || cues.EQUIVALENCE.test(clause)) {
    return SIDE_EFFECTS.test(clause) ? undefined : { stance: 'unclear', bearing: subject };
  }

  const change = firstChange(clause, signs);
  const works = cues.WORKS.exec(clause);
  const nothing = cues.NO_EFFECT.exec(clause) ?? cues.ALIKE.exec(clause);
  const positiveAt = Math.min(change?.at ?? Infinity, works ? works.index + works[0].length : Infinity);
  if (nothing && nothing.index <= positiveAt) {
    if (SIDE_EFFECTS.test(clause)) return undefined;
    // "Not associated with a higher risk" clears the drug of harm, which is not a test of benefit.
    if (change?.good === false) return { stance: 'no_effect', bearing: 'other' };
    return { stance: 'no_effect', bearing: works || /use of|DRUG use/.test(clause) ? bearing : subject };
  }

  const found = change && (!works || change.bearing === 'own' || change.at < works.index) ? change : undefined;
  if (!found && !works)
    return cues.HOPE.test(clause) && !cues.NEGATION.test(clause)
      ? { stance: 'benefit', bearing, hope: true }
      : undefined;
  const about = found?.bearing ?? bearing;
  const good = found?.good ?? true;
  const lead = clause.slice(0, found?.at ?? positiveAt);
  if (cues.NEGATION.test(lead.replace(/\b(?:with or )?without \S+/g, '')))
    return { stance: 'no_effect', bearing: good ? about : 'other' };
  if (cues.TREND.test(clause)) return { stance: 'unclear', bearing: about };
  if (nothing && /significan/.test(nothing[0])) return { stance: 'no_effect', bearing: about };

  const side = sideOf(clause);
  if (!side) return undefined;
  return { stance: good === (side === 'drug') ? 'benefit' : 'harm', bearing: about };
}

interface Change {
  at: number;
  good: boolean;
  bearing: Bearing;
}

/** The first change in an outcome that matters, or failing that, the first that is plainly good or bad. */
function firstChange(clause: string, signs: Manifestations): Change | undefined {
  const changes = [...clause.matchAll(CHANGE)].flatMap((match): Change[] => {
    const [word, better, worse, up] = match;
    const after = clause.slice(match.index + word.length, match.index + word.length + 110);
    const object = after.slice(0, PHRASE_END.exec(after)?.index);
    // In "a greater reduction" it is the noun that gives the direction.
    if (!better && !worse && CHANGE_NOUN.test(object.split(' ').slice(0, 4).join(' '))) return [];
    const passive = /^\W*(?:$|in |at |from |over |on |significantly)/.test(object) && !CHANGE_NOUN.test(word);
    const phrases = passive || !object.trim() ? [clause.slice(0, match.index), object] : [object];
    if (SIDE_EFFECTS.test(phrases[0]?.split(/,| and /)[0] ?? '')) return [];
    const outcome: Outcome = phrases
      .map((phrase) => readOutcome(phrase, signs))
      .find(({ bearing }) => bearing !== 'other') ?? { bearing: 'other' };
    if (better || worse) return [{ at: match.index, good: Boolean(better), bearing: outcome.bearing }];
    if (outcome.higherIsBetter === undefined) return [];
    return [{ at: match.index, good: Boolean(up) === outcome.higherIsBetter, bearing: outcome.bearing }];
  });
  return changes.find(({ bearing }) => bearing !== 'other') ?? changes[0];
}

/** Whose result the clause states. Gives nothing where the drug is the yardstick for something other than a control. */
function sideOf(clause: string): 'drug' | 'control' | undefined {
  const reference = DRUG_AS_REFERENCE.exec(clause);
  if (!reference) return 'drug';
  const rest = clause.slice(0, reference.index);
  if (rest.includes('DRUG')) return undefined;
  return cues.CONTROL.test(rest) ? 'control' : undefined;
}
