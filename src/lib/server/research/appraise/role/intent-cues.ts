import { cue, words } from '../cue';

const NOT_ITS_COURSE = '(?! (?:progression|recurrence|relapse|hospital|death|mortality|exacerbation))';

export const PREVENTION = cue(
  'prevent(?:s|ing|ion|ive|ative)?(?! (?:\\w+ )?(?:hospitali[sz]ations?|death|decompensation|deterioration|progression))',
  'prophyla\\w+',
  'chemoprevent\\w+',
  '(?:pre|post)-? ?exposure',
  'during acute',
  'COND onset',
  'incident',
  '(?<!(?<!risk )(?:for|in|with) )new-onset',
  'at[ -]risk (?:populations?|individuals|people|adults)',
  `(?:risk|incidence|development) (?:and \\w+ )?of ${words(2)}COND`,
  'COND (?:risk|incidence)',
  'risk of (?:initial|first)',
  `to reduce (?:the )?risk (?:and \\w+ )?of ${words(6)}COND`,
  'risk (?:of|for) developing',
);

export const COUNTS_NEW_CASES = cue(
  `(?:risk|incidence) of ${words(2)}COND${NOT_ITS_COURSE}`,
  'COND (?:risk|incidence)',
  'incident COND',
  'risk (?:of|for) developing',
);

const HAVING = `(?<!associated )(?:with|from) (?!(?:\\w+ )?risk (?:of|for) )${words(4)}COND`;

export const HAS_CONDITION = cue(HAVING, 'COND patients', 'treat\\w*', 'relapse', 'recurrence', 'progression');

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
  `(?:risk|incidence|development|onset|occurrence) of (?:developing |incident |new-onset )?COND${NOT_ITS_COURSE}`,
);

export const ALREADY_ILL = cue(HAVING, 'COND patients');
