import type { Appraisal, Appraised, Design, Role, Stance } from '$lib/domain/evidence';
import type { Pair } from '$lib/domain/topic';
import { credibilityOf } from '../appraise/credibility';
import { cue } from '../appraise/cue';
import { withDigits } from '../appraise/facts/numbers';
import { readStudyTraits } from '../appraise/facts/traits';
import type { OutlinedSentence } from '../appraise/outline';
import { readingOf, type Reading } from '../appraise/reading';
import { PEOPLE } from '../appraise/role/cues';
import { hasActiveControl } from '../appraise/role/control';
import { readDirectness } from '../appraise/role/directness';
import { NOT_A_FINDING, SUBGROUP } from '../appraise/stance/aside-cues';
import { BETTER, WORSE } from '../appraise/stance/change-cues';
import { ALIKE, CONTROL, NO_EFFECT, TREND, UNDECIDED } from '../appraise/stance/claim-cues';
import { readPrimaryEffect } from '../appraise/stance/primary-effect';
import { readPrimaryResult } from '../appraise/stance/primary-result';
import { isSignificant } from '../appraise/stance/significance';
import { findConditions } from '../vocabulary/conditions';
import { figuresIn } from './grounding';
import { locateQuote, reportsResult } from './locate';
import { denies, stancesIn } from './sense';

export interface ProposedAppraisal {
  quote: string;
  role: Role;
  stance: Stance;
  design: Design;
  participants: number | null;
}

const GAIN = cue(BETTER, 'better', 'superior', 'benefi\\w+', 'effective', 'efficacious', 'favou?r\\w*');
const LOSS = cue(WORSE, 'worse', 'inferior', 'harm\\w*');
const SHOWS_ROLE: Partial<Record<Role, RegExp>> = {
  comparator: /\b(?:than|versus|vs\.?|compared (?:with|to)|inferior to) (?:\S+ ){0,3}DRUG/,
  background: /\b(?:add(?:ed|-on) to|background|despite|on stable|already (?:taking|receiving)) (?:\S+ ){0,3}DRUG/,
  side_effect: /DRUG[ -](?:induced|associated|related) COND|COND (?:\S+ ){0,3}(?:caused|induced) by DRUG/,
};
const SHOWS_DESIGN: Partial<Record<Design, RegExp>> = {
  systematic_review: /\b(?:this|we \w+ a) (?:meta-analysis|systematic review)/i,
  rct: /\b(?:were|was|we) (?:randomi[sz]ed|randomly (?:assigned|allocated))/i,
  nonrandomized_trial: /\b(?:open-label|single-arm|non-?randomi[sz]ed)/i,
  observational: /\b(?:cohort|case-control|retrospective|cross-sectional)/i,
  case_report: /\bcase (?:report|series)|\byear-old\b/i,
  animal: /\b(?:mice|rats|zebrafish|macaques|rabbits)\b/i,
  in_vitro: /\bin vitro|\bcell lines?\b|\bcultured\b/i,
};

/**
 * Checks a model's appraisal against the record, which carries the built-in one. Gives nothing where the record belies
 * it. Otherwise gives the built-in appraisal with those of the model's changes that the record bears out.
 */
export function checkAppraisal(proposed: ProposedAppraisal, record: Appraised, pair: Pair): Appraisal | undefined {
  const own = record.appraisal;
  const found = locateQuote(record, proposed.quote);
  const reading = readingOf(record, pair, own.design);
  if (!found || !reading) return undefined;
  const { participants: size, stance } = proposed;
  const isStated =
    !size ||
    size === own.participants ||
    figuresIn(`${record.title}\n${record.text}`).some(({ value }) => value === size);
  const read = stancesIn(found.text, reading).filter((each) => each !== 'unclear');
  if (!isStated || (stance !== 'unclear' && read.length && !read.includes(stance))) return undefined;

  const appraisal = { ...own, ...factsOf(proposed, record) };
  if (proposed.role !== 'treatment') {
    const shown = own.role === 'treatment' && SHOWS_ROLE[proposed.role]?.test(reading.mask(found.text));
    const demoted = {
      role: proposed.role,
      stance: 'unclear',
      quote: found.text,
      directness: 0,
      caveat: undefined,
      effect: undefined,
    } as const;
    return shown ? { ...appraisal, ...demoted } : appraisal;
  }
  const isMisplaced = own.role !== 'treatment' && own.role !== 'mention';
  if (stance === own.stance || isMisplaced || !bearsOut(stance, found, own, reading)) return appraisal;
  const finding = { stance, quote: found.text };
  const directness = own.role === 'treatment' ? {} : readDirectness(reading);
  return { ...appraisal, ...finding, role: 'treatment', ...directness, effect: readPrimaryEffect(reading, finding) };
}

/** A new stance needs a result that says so. To overturn a reading takes more than to fill a blank. */
function bearsOut(stance: Stance, found: OutlinedSentence, own: Appraisal, reading: Reading): boolean {
  const masked = reading.mask(found.text);
  if (!reportsResult(found) || SUBGROUP.test(masked)) return false;
  const primary = readPrimaryResult(reading);
  if (primary && primary.stance !== stance) return false;
  if (stance !== 'benefit' && stance !== 'unclear' && hasActiveControl(reading)) return false;

  const read = stancesIn(found.text, reading);
  const agreed = read.length > 0 && read.every((each) => each === stance);
  if (own.stance !== 'unclear') return agreed && found.section === 'conclusions';
  if (read.length || own.role !== 'treatment') return agreed;
  const isOnPoint = CONTROL.test(masked) || (masked.includes('DRUG') && masked.includes('COND'));
  if (!isOnPoint || NOT_A_FINDING.test(masked) || UNDECIDED.test(masked) || findConditions(masked).length) return false;
  if (/adverse|side.effect|safe|tolera|baseline/.test(masked)) return false;
  if (stance === 'no_effect') return NO_EFFECT.test(masked) || ALIKE.test(masked);
  if (denies(masked) || TREND.test(masked) || isSignificant(masked) === false) return false;
  return GAIN.test(masked) === (stance === 'benefit') && LOSS.test(masked) === (stance === 'harm');
}

/** The design and the size are taken only where the built-in reader found none and the record states them. */
function factsOf(proposed: ProposedAppraisal, record: Appraised): Partial<Appraisal> {
  const own = record.appraisal;
  const text = withDigits(`${record.title}\n${record.text}`);
  const design = own.design === 'other' && SHOWS_DESIGN[proposed.design]?.test(text) ? proposed.design : own.design;
  const size = Math.round(proposed.participants ?? 0);
  const counted = new RegExp(`\\bn ?= ?${size}\\b|(?<![\\d.])${size} (?:[a-z-]+ ){0,3}${PEOPLE}\\b`, 'i');
  const inPeople = !['animal', 'in_vitro', 'review'].includes(design);
  const participants = own.participants ?? (inPeople && size > 0 && counted.test(text) ? size : undefined);
  if (design === own.design && participants === own.participants) return {};
  const { blinded } = readStudyTraits(record);
  return { design, participants, credibility: credibilityOf(record, { design, participants, blinded }) };
}
