import { cue, words } from '../cue';

/** What a title may be about other than whether patients get better. */
export const INDIRECT_AIMS = cue(
  'predict\\w*',
  'moderat(?:ors?|es|ing|e the)',
  'mediat(?:ors?|es|ion)',
  'correlat\\w+',
  'relationships?',
  '\\w*markers?',
  'signatures?',
  'factors',
  'determinants',
  'trajector\\w+',
  'machine learning',
  'pharmacokinetic\\w*',
  'pharmacogen\\w+',
  'bioequivalence',
  'metabolites?',
  '\\w+omics?',
  'polymorphisms?',
  'genetic',
  'genes?',
  'expression',
  'cytokines?',
  'inflammatory (?:markers|response|factors)',
  '(?:serum|plasma|blood) (?!therapy|treatment)\\w+ levels',
  'f?mri',
  'eeg',
  'meg',
  'pet',
  '\\w*imaging',
  'spectroscopy',
  'electro(?:enceph|physiol)\\w+',
  'connectivity',
  'networks?(?! meta)',
  'neural',
  'brain',
  'cort(?:ex|ical)',
  'hippocamp\\w+',
  'amygdala',
  '\\w*plasticity',
  'oscillat\\w+',
  'microbio(?:me|ta)',
  'mechanis\\w+',
  'costs?(?:-\\w+)?',
  'economic',
  'budget',
  'utili[sz]ation',
  'prescri(?:bing|ption)\\w*',
  'adherence',
  'eligibility',
  'attitudes?',
  'perspectives of',
  'perceptions?',
  'qualitative',
  'survey',
  'experiences?',
  'expectan\\w+',
  'bibliometric',
  'baseline characteristics',
  'rationale',
  'validation',
  'psychometric',
  'donors?',
  'resistance mutations?',
  'rebound',
  'personality',
  'placebo (?:response|effect)s?',
  'blinding',
  'healthy',
  'narratives?',
  'diversity',
  'reporting',
  '(?:versus|vs\\.?) non-?\\w+',
  'ion channels?',
  'comparison of efficacy in',
  'preferences?',
  'methodolog\\w+',
  'impact analysis',
  'immunogenicity',
  'antibody (?:levels|response)',
  'phenotypes?',
  'association of (?!DRUG)(?:\\S+ ){1,6}with the',
  'body mass index and',
  '(?:influences?|impacts?) (?:DRUG efficacy|response to)',
  'and DRUG efficacy',
  'neuro(?:physiol|biolog)\\w+',
  'synaptic',
  'linked to',
  'variants?',
  'neutrali[sz]ation',
  'simulat\\w+',
  'in silico',
  'docking',
  'mathematical',
  'modell?ing',
  'methylation',
  'hormone levels',
  'at baseline',
  'timing',
  'lifetime (?:\\S+ ){0,3}use',
  '(?:shorter|longer) [^:]{1,60} interval',
  '^(?:lower|higher|greater) baseline',
  'family history',
  'interactions? with',
  'barriers',
  '(?:physician|clinician|provider) \\w+',
  'subjective effects',
  '^(?:the )?(?:effects?|impact|influence) of (?:(?!DRUG)[^:]){1,50} on(?= .*DRUG)',
  'genotyp\\w+',
  'individuali[sz]ation',
  'immune responses?',
  'microenvironment',
  'staining',
  'endothelial function',
);

/** The same for cells and animals, where a study of mechanism is still a test of the drug. */
export const LABORATORY_ASIDES = cue(
  'pharmacokinetics?',
  'adaptation',
  'reduced (?:neutrali[sz]ation|susceptibility|sensitivity)',
  'DRUG metabolite',
  'resistance to',
  'escape',
  'sensiti[sz]\\w+ to',
);

export const SAFETY_AIMS = cue(
  'safety',
  'safe',
  'tolerability',
  '(?:adverse|side)[ -](?:drug )?(?:events?|effects?|reactions?)',
  '\\w*toxicit\\w+',
  'abuse',
  'misuse',
  'qtc?',
  '(?<!sub-)dissociat\\w+',
  'pharmacovigilance',
  'arrhythmi\\w+',
  'interactions?',
  'addiction to',
  'harms',
);

export const EFFICACY_AIMS = cue(
  'efficac\\w+',
  'effective\\w*',
  'benefits?',
  'outcomes?',
  'mortality',
  'survival',
  'clinical effects?',
  'antidepressant effects?',
);

/** A second look at a trial that has been, or will be, reported in its own right. */
export const REANALYSIS = cue(
  'post[ -]?hoc',
  '(?:secondary|pooled|subgroup|exploratory|ancillary|pre-?specified|mediation|re-?) ?analys[ie]s',
  'sub-?stud(?:y|ies)',
  'sub-?analysis',
  'exploratory (?:end ?points?|outcomes?)',
  'according to',
  'by baseline',
  'insights from',
  '(?<!meta-)analysis (?:of|from) the',
);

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
  'untreated',
  'non-?(?:users?|use)',
  'wait-?(?:ing )?list',
  'DRUG\\S* (?:\\w+ )?alone',
  'without DRUG',
  '(?!active)\\w+-controlled',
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

export const EFFECT_ON =
  /\b(?:(?:effects?|impact|influence|efficacy) of [^:]{0,80}?DRUG[^:]{0,60}?|DRUG[.:]? effects?)(?<!controlled|stable) on ([^:]{3,90}?)(?: in | among | after |[:.]|$)/;

/** The title may name the drug's class instead. */
export const ANY_EFFECT_ON =
  /\b(?:effects?|impact|influence) of [^:]{3,60}? on ([^:]{3,90}?)(?: in | among | after |[:.]|$)/;

export const TWO_TREATMENTS = cue(
  `(?:randomi[sz]ed|assigned|allocated) ${words(14)}(?:DRUG ${words(8)}or|or ${words(3)}DRUG)`,
);

/** Follows another drug's name where the two are studied side by side. */
export const JOINED = /^(?:, \S+)?(?:,? (?:and(?: \w+ with)?|or|with or without)|,|\/|-) ?DRUG/;

export const TESTED_ALONE = cue('with or without', 'alone or', 'monotherapy');

/** The drug is part of a procedure that is itself the treatment. */
export const DURING_PROCEDURE = cue(
  '(?<!sub-)ana?esthe(?:sia|tics)',
  'sedation',
  'electroconvulsive',
  'ect',
  'r?tms',
  '(?:magnetic|current|brain) stimulation',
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

export const IN_HEALTHY = cue('in (?:\\d+ )?healthy (?:\\w+ )?(?:subjects|volunteers)');

export const ON_WAKING = cue('emergence COND');

export const NEW_CASES = cue(
  `(?:risk|incidence|development|onset|occurrence) of (?:developing |incident |new-onset )?COND(?! (?:progression|recurrence|relapse|hospital|death|mortality|exacerbation))`,
);

export const ALREADY_ILL = cue(`with ${words(4)}COND`, 'COND patients');

export const LISTED_OUTCOMES =
  /\b(?:effects?|impact)\b[^:]{0,60}? on (?:[^:,]{1,50}, ){1,4}(?:and )?COND|\b(?:effects?|impact)\b[^:]{0,60}? on COND, /;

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

export const CHANGES =
  /DRUG (?:\S+ ){0,2}?(?:increases|decreases|reduces|improves|enhances|alters|modulates|normali[sz]es|restores|attenuates) ([^:]{3,90}?)(?: in | among | after |[:.]|$)/;

export const VERSUS_WHAT = /DRUG (?:\S+ ){0,3}?(?:versus|vs\.?|compared (?:with|to)) ((?:\S+ ?){1,3})/;

export const SECOND_DIAGNOSIS = / with ((?:(?!patients|adults)[^:]){3,70}?) (?:and|with) (?:\S+ ){0,2}COND/;

export const SURROGATE = cue(
  '(?:plasma|serum|sputum|csf) (?:\\S+ ){0,3}(?:levels?|concentrations?)',
  '\\w*markers?',
  'pharmacokinetics?',
  'reaction time',
  'uptake',
  'expression',
  'feasibility',
);

export const TREATS_IN =
  /\b(?:treatment|prevention|management|therapy) (?:of|for) ((?:(?!DRUG|COND)[^:]){3,60}?) (?:in|among) [^:]{0,60}COND/;
