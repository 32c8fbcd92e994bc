import type { Stance } from '$lib/domain/evidence';
import { findDrugs } from '../../vocabulary/drugs';
import { readEffects } from '../facts/effects';
import { within, type Passage, type Reading } from '../reading';
import { groupsAreArms, isAboutDrug, leadsTitle } from '../role/about-drug';
import { OTHER_AIMS } from '../role/cues';
import { manifestationsOf } from '../role/manifestations';
import { CONTROL, EQUIVALENCE, MET_PRIMARY, MISSED_PRIMARY } from './claim-cues';
import { measurePrimary } from './measured';
import { SIDE_EFFECTS, WAITING } from './outcome-cues';
import { readOutcome } from './outcomes';
import { primaryOutcome } from './primary-outcome';
import { readClaims } from './read-claims';
import type { Finding } from './read-stance';
import { isSignificant } from './significance';

/** A trial's primary result, read twice: by the trained reader and by its cue words. Where they clash it is unclear. */
export function readPrimaryResult(reading: Reading): Finding | undefined {
  if (reading.design !== 'rct') return undefined;
  const missed = within(reading, 'conclusions', 'results').find(
    (passage) => MISSED_PRIMARY.test(passage.masked) && (passage.hasDrug || leadsTitle(reading)),
  );
  if (missed && !/non-?inferior/.test(reading.record.text)) return { stance: 'no_effect', quote: missed.text };

  const measured = measurePrimary(reading);
  if (!measured || !testsDrug(measured.passage, reading) || !isAboutEfficacy(measured.passage, reading))
    return undefined;
  const { masked, text: quote } = measured.passage;
  const significant = isSignificant(masked);
  const [claim] = readClaims(masked, manifestationsOf(reading.question.condition));

  if (claim?.stance === 'no_effect' || (significant === false && !claim)) {
    return { stance: significant && measured.stance === 'benefit' ? 'unclear' : 'no_effect', quote };
  }
  if (claim && claim.stance !== 'unclear' && (claim.bearing !== 'other' || significant)) {
    const clash = measured.stance === 'no_effect' || (claim.stance === 'harm' && measured.stance === 'benefit');
    return { stance: clash ? 'unclear' : claim.stance, quote };
  }
  const byRatio = significant ? ratioStance(measured.passage, reading) : undefined;
  if (byRatio) return { stance: byRatio === 'harm' && measured.stance === 'benefit' ? 'unclear' : byRatio, quote };
  if (measured.stance === 'benefit' || measured.stance === 'no_effect') return { stance: measured.stance, quote };
  return significant && (MET_PRIMARY.test(masked) || concludesGain(reading)) ? { stance: 'benefit', quote } : undefined;
}

/** A ratio for an unwanted event, where the drug's group is named first and so is the one divided by the other. */
function ratioStance({ text, masked }: Passage, reading: Reading): Stance | undefined {
  const outcome = primaryOutcome(reading) ?? '';
  const [effect] = readEffects(text);
  const drugFirst = masked.includes('DRUG') && masked.indexOf('DRUG') < masked.search(CONTROL);
  if (!effect || !drugFirst || effect.measure.endsWith('MD') || /ordinal|status|score|scale|duration/.test(outcome))
    return undefined;
  const signs = manifestationsOf(reading.question.condition);
  if (readOutcome(outcome.replace(WAITING, ''), signs).higherIsBetter !== false || MET_PRIMARY.test(masked))
    return undefined;
  return effect.value < 1 ? 'benefit' : 'harm';
}

function testsDrug(passage: Passage, reading: Reading): boolean {
  const { masked, hasDrug } = passage;
  if (EQUIVALENCE.test(masked)) return false;
  if (hasDrug) return isAboutDrug(passage, reading);
  return groupsAreArms(reading) && !findDrugs(masked).length && (CONTROL.test(masked) || /groups|arms/.test(masked));
}

function isAboutEfficacy({ masked }: Passage, reading: Reading): boolean {
  const outcome = primaryOutcome(reading) ?? '';
  const { bearing } = readOutcome(outcome, manifestationsOf(reading.question.condition));
  // A trial of two complaints may have the other as its primary outcome, under a name that is not known here.
  const mayBeOther = !masked.includes('COND') && /COND and |and COND/.test(reading.title.masked);
  const isOtherComplaint = bearing === 'other' && (OTHER_AIMS.test(outcome) || mayBeOther);
  return !isOtherComplaint && !SIDE_EFFECTS.test(outcome.slice(0, 60)) && !/primary safety/.test(masked);
}

/** No table knows every scale, but the authors say whether the difference that they found was for the better. */
function concludesGain(reading: Reading): boolean {
  const closing = within(reading, 'conclusions').find((passage) => passage.hasDrug && isAboutDrug(passage, reading));
  return readClaims(closing?.masked ?? '', manifestationsOf(reading.question.condition))[0]?.stance === 'benefit';
}
