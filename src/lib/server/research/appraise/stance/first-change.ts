import { cue } from '../cue';
import { higherIsBetter } from '../direction/polarity';
import { PEOPLE } from '../role/cues';
import type { Manifestations } from '../role/manifestations';
import { BETTER, DOWN, UP, WORSE } from './change-cues';
import * as cues from './claim-cues';
import { SIDE_EFFECTS } from './outcome-cues';
import { readOutcome, type Bearing, type Outcome } from './outcomes';

const CHANGE = new RegExp(`(?<![\\w-])(?:(${BETTER})|(${WORSE})|(${UP})|(${DOWN}))(?![\\w-])`, 'g');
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
const CHANGE_NOUN = cue('reductions?', 'decreases?', 'improvements?', 'declines?');
/** What follows says who was studied: "patients with reduced kidney function". */
const DESCRIBES_PEOPLE = new RegExp(
  `(?:${PEOPLE}|COND|POPULATION) (?:who (?:are|were) )?(?:with|at|and an?) (?:an? |mildly )?$|POPULATION and $`,
);
const COMPARATIVE = /^(?:more|less|(?!slower)\w+er)\b/;
const NOUN = /(?:tion|ment|crease)s?$/;

export interface Change {
  at: number;
  good: boolean;
  bearing: Bearing;
}

/** The first change in an outcome that matters, or failing that, the first that is plainly good or bad. */
export function firstChange(clause: string, signs: Manifestations): Change | undefined {
  const changes = [...clause.matchAll(CHANGE)].flatMap((match): Change[] => {
    const [word, better, worse, up] = match;
    if (DESCRIBES_PEOPLE.test(clause.slice(0, match.index))) return [];
    const after = clause.slice(match.index + word.length, match.index + word.length + 110);
    const object = after.slice(0, PHRASE_END.exec(after)?.index);
    // In "a greater reduction" it is the noun that gives the direction.
    if (COMPARATIVE.test(word) && CHANGE_NOUN.test(object.split(' ').slice(0, 4).join(' '))) return [];
    const passive = /^\W*(?:$|in |at |from |over |on |significantly)/.test(object) && !NOUN.test(word);
    const phrases = passive || !object.trim() ? [clause.slice(0, match.index), object] : [object];
    if (SIDE_EFFECTS.test(phrases[0]?.split(/,| and /)[0] ?? '')) return [];
    const outcome: Outcome = phrases
      .map((phrase) => readOutcome(phrase, signs))
      .find(({ bearing }) => bearing !== 'other') ?? {
      bearing: 'other',
      higherIsBetter: higherIsBetter(phrases[0] ?? ''),
    };
    if (better || worse) return [{ at: match.index, good: Boolean(better), bearing: outcome.bearing }];
    if (outcome.higherIsBetter === undefined) return [];
    return [{ at: match.index, good: Boolean(up) === outcome.higherIsBetter, bearing: outcome.bearing }];
  });
  return changes.find(({ bearing }) => bearing !== 'other') ?? changes[0];
}
