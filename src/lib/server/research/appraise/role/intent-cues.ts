import { cue, words } from '../cue';

export const PREVENTION = cue(
  'prevent(?:s|ing|ion|ive|ative)?',
  'prophyla\\w+',
  'chemoprevent\\w+',
  '(?:pre|post)-? ?exposure',
  'during acute',
  'COND onset',
  'incident',
  'new-onset',
  `(?:risk|incidence|development) of ${words(2)}COND`,
  'COND (?:risk|incidence)',
);

export const HAS_CONDITION = cue(
  `(?:with|from) ${words(4)}COND`,
  'COND patients',
  'treat\\w*',
  'relapse',
  'recurrence',
  'progression',
);

export const AROUND_SURGERY = cue(
  '(?:post|peri|intra)-?operative\\w*',
  'undergoing',
  'ca?esarean',
  'after (?:\\w+ ){0,3}(?:surgery|childbirth|delivery|\\w+(?:ectomy|otomy|plasty))',
);

/** A condition that is itself defined by surgery or childbirth. */
export const AFTER_AN_EVENT = /post-?(?:operative|partum|surgical)/i;

export const ARISES_AFTER = cue(
  `(?:post|peri)-?(?:operative|partum) ${words(3)}COND`,
  `COND ${words(6)}(?:after|following|undergoing)`,
  `(?:intra|peri)-?operative ${words(8)}COND`,
  'childbirth',
  'ca?esarean',
);

export const ON_WAKING = cue('emergence COND');

export const NEW_CASES = cue(
  `(?:risk|incidence|development|onset|occurrence) of (?:developing |incident |new-onset )?COND(?! (?:progression|recurrence|relapse|hospital|death|mortality|exacerbation))`,
);

export const ALREADY_ILL = cue(`with ${words(4)}COND`, 'COND patients');
