import { cue, either } from '../cue';

/** Outcomes of which more is better. */
export const GOOD = either(
  'surviv\\w+',
  'recover\\w*',
  'remissions?',
  'remitters?',
  'respon(?:se|ses|ders?)',
  'improvements?',
  'resolution',
  'cure[sd]?',
  'heal(?:ing|ed)',
  'success\\w*',
  'relief',
  'freedom',
  'discharged?',
  'abstinence',
  'cessation',
  'clearance',
  'negative conversion',
  'quality of life',
  'well-?being',
  '\\w+-free',
  'alive',
  'live births?',
  'pregnancy rates?',
  'ovulation',
  '(?:exercise|functional) (?:capacity|tolerance|status)',
  'walk(?:ing)? distance',
  'life ?span',
  'pfs',
  'os',
  'anti-COND',
);

/** Outcomes of which more is worse, in any disease. */
export const BAD = either(
  'mortality',
  'deaths?',
  'died?',
  'dying',
  'fatality',
  'lethality',
  'morbidity',
  '(?:re-?)?hospitali[sz]ations?',
  '(?:re-?)?admissions?',
  '(?:hospital|icu) stays?',
  'length of (?:\\w+ )?stay',
  '(?:mechanical |invasive )ventilation',
  'intubation',
  'progress(?:ion)?',
  'deterioration',
  'worsening',
  'relapses?',
  'recurrences?',
  'exacerbations?',
  'flares?',
  'attacks?',
  'complications?',
  'disability',
  'severity',
  '(?:severe|critical) (?:disease|illness|outcomes?)',
  '(?:poor|adverse|unfavou?rable) (?:\\w+ )?(?:outcomes?|prognosis)',
  'treatment failure',
  'disease activity',
  'symptom\\w*',
);

/** Words for how patients fare that point neither way. */
export const GENERAL = either(
  'outcomes?',
  'end ?points?',
  'prognosis',
  'clinical (?:status|course|condition)',
  'efficacy',
  'effectiveness',
  'benefits?',
  'function(?:ing)?',
);

/** Turns a good thing into a bad one: "memory loss", "decline in function". */
export const LOSS = cue('loss', 'declines?', 'impairments?', 'deficits?', 'dysfunction', 'failure', 'non-?response');

export const WAITING = cue(
  'time (?:to|until)',
  'days (?:to|until)',
  'duration of',
  '(?:recovery|clearance|healing) times?',
);

export const SIDE_EFFECTS = cue(
  '(?:adverse|side)[ -](?:drug )?(?:events?|effects?|reactions?)',
  't?e?s?aes?',
  'safety',
  'toler\\w+',
  '\\w*toxicit\\w+',
  'discontinu\\w+',
  'drop-?outs?',
  'acceptability',
  'dissociat\\w+',
  'psychotomimetic',
  'qtc?',
  'hypoglyca?emi\\w+',
  'negative effects?',
);

/** The condition as a description of who was studied, which must not be read as an outcome. */
export const POPULATION = new RegExp(
  either(
    "\\b(?:patients|adults|people|persons|individuals|participants|subjects|those|women|men|children|adolescents|infants|veterans|outpatients|inpatients|mice|rats) (?:(?!DRUG)[\\w-]+ ){0,3}?(?:with|from|for) (?:(?!DRUG (?!for ))[\\w'-]+,? ){0,5}?COND",
    '\\bCOND (?:(?!(?:in|among|for|of|than) )[\\w-]+ )?(?:patients|outpatients|inpatients|subjects|mice|rats|models?)',
  ),
  'g',
);

/** A list that includes death is a list of bad events, whatever else it names: "a fall in filtration, or renal death". */
export const UNWANTED_EVENT =
  /^(?!.*(?:-free|alive|surviv|without|free (?:of|from))).*\b(?:composite|or)\b.*\b(?:death|mortality)\b/;

export const GRAVE = /mortality|death|surviv|deterioration/;

export const WHO_WAS_STUDIED = new RegExp(
  `(?:${POPULATION.source}|\\bwith COND|COND (?:population|cohort)|\\b(?:regardless|irrespective) of)[^,;]*`,
  'g',
);
