import { cue, either } from '../cue';

export const UP = either(
  'increas(?:e|es|ed|ing)',
  'higher',
  'gains? in',
  'greater',
  'more(?! effective| efficacious| rapid| than \\d)(?: likely| frequent(?:ly)?| common| often)?',
  'longer(?!-| term)',
  'prolong(?:s|ed|ing)?',
  'extend(?:s|ed)?',
  'elevated',
  'rais(?:e|es|ed)',
  'enhanc(?:e|es|ed|ing)',
  'promot(?:e|es|ed|ing)',
  'accelerat(?:e|es|ed|ing)',
  'hasten(?:s|ed)?',
  'faster',
  'excess',
  'doubled',
);

export const DOWN = either(
  'reduc(?:e|es|ed|ing|tions?)',
  'decreas(?:e|es|ed|ing)',
  'lower(?:s|ed|ing)?(?! (?:respiratory|limb|dose))',
  'less(?: likely| frequent(?:ly)?| common| often)?(?! than \\d| effective| efficacious)',
  'fewer',
  'short(?:er|en|ens|ened|ening)',
  'prevent(?:s|ed|ing)?',
  'inhibit(?:s|ed|ing|ion)?',
  'suppress(?:es|ed|ing|ion)?',
  'attenuat(?:e|es|ed|ing)',
  'slow(?:s|ed|er|ing)?',
  'delay(?:s|ed|ing)?',
  'diminish(?:es|ed)?',
  'block(?:s|ed)',
  'halved',
  'cut',
  'fell',
  'dropped',
  'inverse(?:ly)?',
);

export const BETTER = either(
  'improv(?:e|es|ed|ing|ements?)',
  'ameliorat\\w+',
  'alleviat\\w+',
  'reliev(?:e|es|ed|ing)',
  'eas(?:es|ed)',
  'mitigat\\w+',
  'rescu(?:es|ed)',
  'revers(?:e|es|ed)',
  'restor(?:e|es|ed)',
  'resolved',
  'protect(?:s|ed|ion)?',
  'better',
);

export const WORSE = either(
  'worsen(?:s|ed)?',
  'worse',
  'poorer',
  'aggravat(?:e|es|ed)',
  'exacerbat(?:e|es|ed)',
  'impairs',
  'blunts',
  'detrimental',
  'harmful',
  'deleterious',
);

/** Harm is a grave claim, and is read only from words that can hardly mean anything else. */
export const HARMS = cue(
  'risks?(?!-)',
  'odds',
  'incidence',
  'mortality',
  'deaths?',
  'survival',
  'progression',
  'growth',
  'metasta\\w+',
  WORSE,
);

/** Beside an unwanted outcome these make more of it good: "greater pain relief". */
export const TURNS_OUTCOME =
  /improv|respon|remi[st]|relie|free|better|superior|effica|effective|recover|greater (?:\S+ )?(?:red|dec)/;

export const SIGNIFICANT_GAIN = cue(
  '(?<!(?:no|not|non|without)[ -](?:\\w+ )?)significant(?:ly)? (?:reduc|improv|decreas|short|bett|high|low|few|great)\\w+',
  '(?<!not )reached significance',
);
