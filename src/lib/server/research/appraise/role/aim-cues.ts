import { cue } from '../cue';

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
  'anti-?drug[ -]antibod\\w+',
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

export const EFFECT_ON =
  /\b(?:(?:effects?|impact|influence|efficacy) of [^:]{0,80}?DRUG[^:]{0,60}?|DRUG[.:]? effects?)(?<!controlled|stable) on ([^:]{3,90}?)(?: in | among | after |[:.]|$)/;

/** The title may name the drug's class instead. */
export const ANY_EFFECT_ON =
  /\b(?:effects?|impact|influence) of [^:]{3,60}? on ([^:]{3,90}?)(?: in | among | after |[:.]|$)/;

/** The drug is part of a procedure that is itself the treatment. */
export const DURING_PROCEDURE = cue(
  '(?<!sub-)ana?esthe(?:sia|tics)',
  'sedation',
  'responses? to (?:\\w+ )?(?:(?:in|ex)tubation|laryngoscopy)',
  'electroconvulsive',
  'ect',
  'r?tms',
  '(?:magnetic|current|brain) stimulation',
);

export const IN_HEALTHY = cue('in (?:\\d+ )?healthy (?:\\w+ )?(?:subjects|volunteers)');

export const LISTED_OUTCOMES =
  /\b(?:effects?|impact)\b[^:]{0,60}? on (?:[^:,]{1,50}, ){1,4}(?:and )?COND|\b(?:effects?|impact)\b[^:]{0,60}? on COND, /;

export const CHANGES =
  /DRUG (?:\S+ ){0,2}?(?:increases|decreases|reduces|improves|enhances|alters|modulates|normali[sz]es|restores|attenuates) ([^:]{3,90}?)(?: in | among | after |[:.]|$)/;

/** Each gives the other diagnosis of the people in a title. */
export const SECOND_DIAGNOSES = [
  / with ((?:(?!patients|adults)[^:]){3,70}?) (?:(?:and|with) (?:\S+ ){0,2}|in )COND/,
  /COND ((?:[^\s:]+ ){1,3})(?:patients|recipients)/,
  /COND (?:patients|survivors) with ([^:]{3,60})/,
];

export const GIVEN_FOR = cue(
  `(?:for|against|treat\\w*|management|therapy) (?:(?!risk|prevent|incidence)[^\\s:]+ ){0,5}?COND`,
  'COND (?:treatment|therapy|management)',
);

export const STUDIED_IN = cue(`(?:in|among) (?:(?!risk|incidence|on )[^\\s:]+ ){0,8}?COND`);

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
  /(?:\b(?:treatment|prevention|management|therapy) (?:of|for)|DRUG (?:\S+ )?for|\bto treat) ((?:(?!DRUG|COND)[^:\d]){3,60}?) (?:in|among) [^:]{0,60}COND/;

export const HEALTHY_GROUP = cue(
  'older (?:adults|people|persons|women|men)',
  'the elderly',
  'general population',
  'postmenopausal women',
  'community-dwelling',
);
