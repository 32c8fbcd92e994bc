import type { Effect } from '$lib/domain/evidence';
import { findDrugs } from '../../vocabulary/drugs';
import { crossesNull, readEffects } from '../facts/effects';
import { within, type Passage, type Reading } from '../reading';
import { hasActiveControl } from '../role/control';
import { manifestationsOf } from '../role/manifestations';
import { SUBGROUP } from './aside-cues';
import { SIDE_EFFECTS } from './outcome-cues';
import { readOutcome } from './outcomes';
import { primaryOutcome, primarySentence } from './primary-outcome';
import type { Finding } from './read-stance';

const LONGEST_NAME = 80;
const COMPARES = ['rct', 'systematic_review', 'observational', 'nonrandomized_trial'];

/** The drug's effect against control on the main outcome, where there is little doubt that it is that. */
export function readPrimaryEffect(reading: Reading, { stance }: Finding): Effect | undefined {
  if (stance === 'unclear' || !COMPARES.includes(reading.design) || hasActiveControl(reading)) return undefined;
  const primary = primarySentence(reading);
  const passage = primary ?? firstEstimate(reading);
  const effect = passage && readEffects(passage.text)[0];
  if (!effect || SUBGROUP.test(passage.masked) || crossesNull(effect) !== (stance === 'no_effect')) return undefined;
  const outcome = reading.mask(effect.outcome);
  const bears = readOutcome(outcome, manifestationsOf(reading.question.condition)).bearing !== 'other';
  if (SIDE_EFFECTS.test(outcome) || !(passage.hasDrug || reading.title.hasDrug)) return undefined;
  if (!primary) return bears && !outcome.includes('DRUG') ? effect : undefined;
  return { ...effect, outcome: nameOf(primaryOutcome(reading, 'text'), bears ? effect.outcome : '') };
}

/** The results often name only the last part of a composite outcome, so its definition is preferred. */
function nameOf(defined: string | undefined, reported: string): string {
  const name = defined
    ?.replace(/^(?:an?|the) /i, '')
    .split(/,? (?:defined|as (?:measured|assessed)|measured|assessed|analy[sz]ed|which|using)\b/)[0];
  if (name && name.length <= LONGEST_NAME) return name;
  return /composite/.test(name ?? '') ? 'composite primary outcome' : reported || 'primary outcome';
}

function firstEstimate(reading: Reading): Passage | undefined {
  const first = within(reading, 'results').find(({ text }) => readEffects(text).length > 0);
  return first?.hasDrug &&
    !findDrugs(first.masked.split('(')[0] ?? '').length &&
    !/respectively|baseline \S+ [<>]/.test(first.masked)
    ? first
    : undefined;
}
