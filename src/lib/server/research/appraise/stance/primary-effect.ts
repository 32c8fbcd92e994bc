import type { Effect } from '$lib/domain/evidence';
import { crossesNull, readEffects } from '../facts/effects';
import { within, type Passage, type Reading } from '../reading';
import { hasActiveControl } from '../role/directness';
import { manifestationsOf } from '../role/manifestations';
import { SUBGROUP } from './claim-cues';
import { SIDE_EFFECTS } from './outcome-cues';
import { readOutcome } from './outcomes';
import { primarySentence } from './primary-result';
import type { Finding } from './read-stance';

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
  return (primary || bears) && !SIDE_EFFECTS.test(outcome) ? effect : undefined;
}

function firstEstimate(reading: Reading): Passage | undefined {
  const first = within(reading, 'results').find(({ text }) => readEffects(text).length > 0);
  return first?.hasDrug ? first : undefined;
}
