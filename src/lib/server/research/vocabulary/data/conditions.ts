import { BODY_CONDITIONS } from './conditions-body';
import { BRAIN_CONDITIONS } from './conditions-brain';
import { CANCERS_AND_INFECTIONS } from './conditions-cancer-infection';

/**
 * Model-written. A line is `names | broader condition`, with names marked as in `readNames` and the most used first.
 * `=` before the broader condition means that a drug approved for that counts as approved for this.
 * A symptom, which may narrow a question on a disease, has `symptoms` for its broader condition.
 * A name that is another line's first is searched for both, but stands for that line.
 */
export const CONDITIONS = [BRAIN_CONDITIONS, CANCERS_AND_INFECTIONS, BODY_CONDITIONS].join('\n');
