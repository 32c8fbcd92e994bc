import { cue, either, words } from '../cue';

export const PEOPLE = either(
  'patients?',
  'adults?',
  'people',
  'persons',
  'individuals',
  'participants',
  'subjects',
  'women',
  'men',
  'children',
  'adolescents',
  'infants',
  'veterans',
  'outpatients',
  'inpatients',
  'survivors',
  'population',
  'cohort',
  'mice',
  'rats',
);

/** The drug brings the condition on. */
export const CAUSES = cue(
  `DRUG[ -](?:induced|associated|related|evoked|emergent|precipitated) ${words(3)}COND`,
  `COND ${words(2)}(?:induced|caused|precipitated|triggered|provoked) by ${words(2)}DRUG`,
  `COND ${words(1)}(?:secondary to|due to) ${words(2)}DRUG`,
  `DRUG ${words(2)}(?:causes?|caused|induces?|triggers?|precipitates?) (?:\\w+ )?COND`,
);

/** In a case report's title, the condition came after the drug. */
export const FOLLOWS = cue(`COND ${words(3)}(?:after|following|during|associated with) ${words(3)}DRUG`);

/** Counts of reports of side effects say nothing of benefit, even where one is reported less often. */
export const SPONTANEOUS_REPORTS = cue(
  'pharmacovigilance',
  'faers',
  'vigibase',
  'disproportionality',
  'reporting odds ratios?',
  'adverse event report\\w*',
);

export const ADVERSE = cue(
  '(?:adverse|side)[ -](?:drug )?(?:events?|effects?|reactions?)',
  't?e?s?aes',
  'toxicit\\w+',
  'safety',
  'pharmacovigilance',
  'faers',
  'disproportionality',
);

/** The drug is what something else is measured against. */
export const YARDSTICK = cue(
  `(?:active placebo|active control|active comparator|positive control|psychoactive placebo)\\W{1,3}${words(3)}DRUG`,
  `DRUG\\W{1,3}${words(5)}(?:active placebo|active control|active comparator|positive control)`,
  'DRUG-controlled',
  `(?:placebo|control) \\(${words(3)}DRUG`,
  'DRUG \\((?:placebo|control)',
);

export const VERSUS = cue('versus', 'vs\\.?', 'compared (?:with|to)', 'comparison (?:with|to)', 'non-?inferior to');

/** Everyone takes the drug, and something else is tested. */
export const BACKGROUND = cue(
  `(?:add(?:ed|-on|ition)|adjunct(?:ive)?|augmentation) (?:therapy |treatment )?to ${words(2)}DRUG`,
  `(?:inadequately|poorly|not|un) ?controlled (?:\\w+ )?(?:on|with|by) ${words(2)}DRUG`,
  `(?:resistan(?:t|ce)|refractory|intolerant|unresponsive|not responding|(?:inadequate|insufficient) response) to ${words(2)}DRUG`,
  'DRUG[ -](?:resistant|refractory|intolerant|resistance|intolerance|failure|non-?responders?)',
  `(?:background|on top of) ${words(1)}DRUG`,
  `despite ${words(3)}DRUG`,
  `DRUG ${words(4)}with (?:or|and) without (?!DRUG|COND)\\w+`,
  `(?:prolong|augment|potentiat|sustain|enhanc|extend|block|attenuat|maintain)\\w* ${words(5)}(?:of DRUG|DRUG's|DRUG-induced)`,
  `(?:attenuation|augmentation|potentiation|enhancement|blockade|modulation) of ${words(2)}(?:anti-COND )?(?:effects? of )?DRUG`,
  `(?:extend|sustain|prolong)\\w* ${words(3)}effects? of ${words(3)}DRUG`,
  '(?:responded|responders) to (?:\\S+ )?DRUG',
  `effects? (?:of ${words(4)})?on ${words(2)}DRUG`,
  'synergi[sz]es with DRUG',
  '(?:automated|closed-loop) DRUG (?:delivery|dosing)',
  'DRUG (?:alone )?(?:or|versus|vs\\.?) DRUG (?:plus|and|with|combined)',
  `(?:extend|sustain|prolong)\\w* ${words(2)}DRUG\\S* effects?`,
  `^(?:\\S+ ){0,2}(?:effects?|role|efficacy) of (?:(?!DRUG)[^:]){3,90} ${PEOPLE} (?:(?!DRUG)\\S+ ){0,6}(?:receiving|taking) DRUG`,
  `both in combination with ${words(8)}DRUG`,
  'as (?:an )?adjunctive (?:therapy|treatment) with DRUG',
  'addition of (?!DRUG)\\S+ to (?:\\S+ ){0,3}DRUG',
  '(?:on|and) (?:the )?(?:anti-COND |therapeutic )(?:effects?|efficacy|responses?) (?:of|to) DRUG',
);

export const EVERYONE_TAKES = cue(
  `(?:all|both|every) (?:\\w+ )?(?:${PEOPLE}|groups|arms) (?:also )?(?:received|took|were given|were treated with) ${words(5)}DRUG`,
  `DRUG ${words(3)}in (?:both|all) (?:\\w+ )?(?:groups|arms)`,
);

/** The drug serves the experiment: it puts animals to sleep or makes them ill. */
export const TOOL = cue(
  `ana?estheti[sz]ed ${words(3)}DRUG`,
  'DRUG(?:/| and |-)xylazine',
  `DRUG[ -](?:induced )?${words(2)}model`,
  '(?:target of|targets of) DRUG',
);

/** The substance is measured in the body or the diet, not given. */
export const MEASURED = cue(
  `(?:serum|plasma|circulating|blood|low|dietary|maternal|genetically \\w+) (?:\\S*hydroxy ?)?DRUG`,
  'DRUG\\)? (?:\\w+ )?(?:levels?|status|concentrations?|deficien\\w+|insufficien\\w+|receptor gene|metabolism|binding|secretion|synthesis)',
  `(?:levels?|concentrations?|deficiency) of ${words(1)}DRUG`,
  'DRUG in (?:drinking )?water',
  'mendelian',
);

export const GIVEN = cue(
  'supplement\\w*',
  `(?:treated|treatment|therapy) with ${words(2)}DRUG`,
  'DRUG (?:treatment|therapy|use|users|administration|infusions?|group|arm|replacement)',
  `(?:receiv|administ|given|assigned|randomi[sz]ed|prescri|doses? of)\\w* ${words(5)}DRUG`,
  'placebo',
);

export const ADJUSTED_FOR = /\b(?:controll(?:ing|ed)|adjust(?:ing|ed)|match(?:ing|ed)) for [^;]{1,300}/;

export const USERS = cue('DRUG non-?users', 'non-?DRUG users', 'DRUG use at baseline', 'baseline DRUG use');

/** Where a title stops naming what is treated and starts naming who. */
export const POPULATION_STARTS = new RegExp(
  ` (?:in|among|of|for) (?:(?!(?:in|of|for|on|among) )[^\\s:]+ ){0,6}?${PEOPLE}\\b| (?:undergoing|after|following|during|due to|secondary to) `,
  'g',
);

/** The condition only qualifies another complaint: "cancer pain", "cancer-related fatigue". */
export const QUALIFIES =
  /\b(?:non-?|post-? ?|without |inflammatory (?:\w+ )?syndrome (?:\w+ )?associated with )COND|\banti[ -]COND (?:drugs|agents)\b|COND[ -](?:related|associated|induced|pain|surgery|pandemic|era|lockdown|vaccin\w+|survivors|screening|kinase|genes?|proteins?|antigens?|inhibitory factor)\b/g;

/** Complaints that a drug may be given for in people who have some other disease. */
export const OTHER_AIMS = cue(
  'pain',
  'analgesi\\w+',
  'ana?esthesia',
  'sedation',
  'nausea',
  'vomiting',
  'emesis',
  'fatigue',
  'sleep',
  'insomnia',
  'anxiety',
  'depress\\w+',
  'distress',
  'suicid\\w+',
  'delirium',
  'cogniti\\w+',
  'neurocogniti\\w+',
  'smoking',
  'weight',
  'glyca?emic',
  '(?:renal|kidney|liver|hepatic|thyroid) function',
  'gastric (?:ph|acidity)',
  'ldl\\S*',
  'lipoproteins',
  'cachexia',
  'mucositis',
  'thrombo\\w+',
  'bleeding',
  '\\w+toxicity',
  '(?:post|peri|intra)-?operative(?! DRUG| COND)',
  'sexual',
  'bone',
  'demorali[sz]ation',
  'psychiatric',
  'existential',
  'anti-?emetic',
  'vaccines?',
);

/** A compound that has no name yet, and so is in no vocabulary. */
export const CODE_NAME = /\b(?!nct|isrctn|crd)[a-z]{2,5}-?\d{3,7}\b/;

export const LIST_BEFORE = /(?:, |,? (?:and|or|plus|with) |[/+-] ?)(?:(?:low|high)-dose )?DRUG/;

export const AGAINST_DRUG_ALONE = cue(
  'addition of (?!DRUG)\\S+ to (?:\\S+ ){0,3}DRUG',
  '(?:than|versus|vs\\.?|compared (?:with|to)|to|over) (?:(?:treatment )?with )?DRUG (?:alone|monotherapy|plus placebo)',
);

/** The drug's name says who was enrolled: "in insulin-treated patients". */
export const DESCRIBES_PATIENTS =
  /\bnon-?DRUG|DRUG[ -](?:naive|naïve|dependent|experienced|free)|(?<= (?:in|with) (?:\S+ ){0,3})DRUG[ -](?:treated|maintained|requiring)/g;

/** A registered trial's title puts the drug forward as the thing tested. */
export const TESTED = cue(
  `^${words(2)}DRUG`,
  `(?:effects?|efficacy|effectiveness|safety|impact|role|trial|study|use|evaluation) of ${words(2)}DRUG`,
);

export const AS_CONTROL_ARM = /(?:combin\w+ with|plus) .* (?:or|versus|vs\.?) DRUG alone/;

/** A commentary retells a study that is counted under its own record. */
export const RETELLS = /\b(?:and colleagues|et al\.?) (?:\w+ly )?(?:found|showed|reported|report|demonstrated)\b/;

/** Those enrolled take it anyway. */
export const ALREADY_TAKEN = cue(
  `${PEOPLE} (?:with ${words(4)})?(?:on|treated with|receiving|taking|using) ${words(2)}DRUG(?! (?:or|versus|vs))`,
);
