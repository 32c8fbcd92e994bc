import { cue, words } from '../cue';

const CANCER_THERAPY = '(?:chemo(?:radio|immuno)?|radio|radiation |photodynamic |immuno)therapy';

export const DOSES_COMPARED = cue(
  `DRUG ${words(4)}(?:versus|vs\\.?|compared (?:with|to)) ${words(4)}DRUG`,
  `(?:\\d+|high|low|higher|lower)[ -]?(?:mg|days?|dose|dosage)?s? (?:of DRUG )?(?:versus|vs\\.?|or) (?:\\d+|high|low|standard)`,
  `(?:two|different|three) (?:doses|regimens|routes)`,
);

export const HEAD_TO_HEAD = cue(
  'versus',
  'vs',
  'compar(?:ed|ison|ing)',
  'comparative (?:efficacy|effectiveness)',
  'head-to-head',
  'non-?inferior\\w*',
);

export const INERT = cue(
  'placebos?',
  'sham',
  'saline',
  'vehicle',
  '(?:usual|standard|supportive|routine)[ -](?:of[ -])?(?:care|treatment|therapy)',
  'treatment as usual',
  '(?:no study|without (?:that|the)) drug',
  'no treatment',
  'untreated (?:controls?|groups?|arms?)',
  '(?:versus|vs\\.?|than|compared (?:with|to)) (?:in |the )?untreated',
  'non-?(?:users?|use)',
  'wait-?(?:ing )?list',
  'DRUG\\S* (?:\\w+ )?alone',
  'without DRUG',
  '(?<!active[ -])(?!active|comparator|diet|well|poorly)\\w+-controlled',
  'best (?:available|supportive)',
);

export const COMBINED = cue(
  `(?:combin\\w+|plus|co-?administ\\w+|co-?initiat\\w+|concomitant|together with|triple|dual)`,
  'DRUG ?\\+',
  '\\+ ?DRUG',
);

export const ADDED_TO_CARE = cue(
  'standard',
  'usual',
  'supportive',
  '(?<!combination )\\w*therapy',
  'antidepressants?',
  'with or without DRUG',
  'alone',
);

/** With no control arm to take it too, its effects can't be told from the drug's. */
export const WITH_CANCER_THERAPY = cue(
  `DRUG ${words(3)}(?:with|plus|and) ${words(2)}${CANCER_THERAPY}`,
  `${CANCER_THERAPY} ${words(2)}(?:with|plus|and) DRUG`,
);

export const BESIDE_ANOTHER = /DRUG\S* (?:\w+ )?and |and DRUG|^DRUG, (?!an? )|^\S+, DRUG/;

export const NAMED_SECOND = /(?:combined with|combination with|plus|together with) (?:\S+ )?DRUG/;

/** The drug did better than what it was compared with. */
export const DID_BETTER =
  /DRUG[^;]{0,120}(?:\bsuperior to|\b(?:more effective|greater|longer|better|lower|higher|fewer|faster)\b[^;]{0,120} than|\bimprove(?:d|ment)[^;]{0,100} (?:compared with|versus|over))/;

export const NAMES_RIVAL = cue('DRUG (?:or|is superior to) \\w+', 'or DRUG', 'active[ -]comparator');

export const TWO_TREATMENTS = cue(
  `(?:randomi[sz]ed|assigned|allocated) ${words(14)}(?:DRUG ${words(8)}or|or ${words(3)}DRUG)`,
);

/** Follows another drug's name where the two are studied side by side. */
export const JOINED = /^(?:, \S+)?(?:,? (?:and(?: \w+ with)?|or|with or without)|,|\/|-) ?DRUG/;

export const TESTED_ALONE = cue('with or without', 'alone or', 'monotherapy');

export const AFTER_DRUG = /^([^:]*?) (?:after|following|to (?:maintain|sustain|prolong)) (?:\S+ ){0,3}DRUG/;

export const AGAINST_CONTROL = cue(
  `DRUG\\S* ${words(3)}(?:versus|vs\\.?|than|compared (?:with|to)) ${words(3)}(?:placebo|control|usual|standard|saline)`,
  `(?:than|compared (?:with|to)) ${words(1)}placebo,? ${words(4)}DRUG`,
  `DRUG ${words(8)}than ${words(3)}placebo`,
);

/** The control arm takes the partner too, so the difference is the drug's own. */
export const AGAINST_PARTNER_ALONE = cue(
  `(?:than|versus|vs\\.?|compared (?:with|to)|superior to) (?:with )?(?:(?!DRUG)[^\\s,]+ ){1,3}(?:alone|monotherapy)`,
  'placebo (?:plus|\\+) (?!DRUG)\\w+',
);

export const VERSUS_WHAT = /DRUG (?:\S+ ){0,3}?(?:versus|vs\.?|compared (?:with|to)|superior to) ((?:\S+ ?){1,3})/;

/** Names another drug that is no partner in a regimen: a control, a rival, or a booster with no action of its own. */
export const NOT_A_PARTNER =
  /\S+-controlled|(?<=compar\w+ (?:\S+ ){0,3}DRUG) with .*|(?<=DRUG.*) (?:versus|vs|compared) .*|(?:[/-]| (?:and|plus|with) )(?:ritonavir|cobicistat|carbidopa|benserazide|clavulan\w+)|\bdual (?=[^:]{0,40}(?:agonist|inhibitor))/g;

export const BASED_ON = cue('DRUG-(?:based|containing) (?:\\w+ ){0,3}(?:regimens?|combinations?|triple|quadruple)');

export const LISTED = /DRUG, PARTNER, /;

export const HYPHENATED = /DRUG(?:[/-]| with )PARTNER|PARTNER[/-]DRUG/;

export const PAIRED = /DRUG (?:\S+ )?and (?:\S+ )?PARTNER|PARTNER,? (?:\S+ )?and (?:\S+ )?DRUG/;

/** The drug is added to what everyone already takes. */
export const ADDED_ON = cue(
  `DRUG ${words(8)}(?:added|add-on|adjunct\\w*)`,
  `(?:addition of|adding|add-on|adjunctive) ${words(3)}DRUG`,
  `placebo,? ${words(6)}(?:added to|in addition to|in combination with|plus)`,
  `(?:inadequate|insufficient)\\w* ${words(2)}control\\w*`,
);

export const GIVEN_AS_ONE = /[/-]DRUG|DRUG\/|co-?initiat|fixed-dose combination|initial combination/;
