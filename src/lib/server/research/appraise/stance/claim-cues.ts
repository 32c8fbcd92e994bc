import { cue, words } from '../cue';

const NOT =
  "(?:not|no|neither|nor|never|cannot|\\w+n't|didnt|doesnt|fail(?:s|ed|ure)? to|unable to|unlikely to|none of|lack(?:s|ed)?(?: of)?|absence of|little|nonsignificant(?:ly)?|non-significant(?:ly)?|insignificant(?:ly)?)";

export const NEGATION = cue(`${NOT}(?! only)`);

/** Says that the drug works without naming an outcome. */
export const WORKS = cue(
  '(?<!cost-)effective(?:ly)?(?! dose)',
  'efficacious',
  'beneficial',
  'superior(?:ity)?',
  'outperform\\w+',
  'favou?r(?:s|ed|ing)? (?:the |of )?DRUG',
  '(?:neuro|cardio|reno|nephro|chemo)?protective',
  'successful(?:ly)?',
  'help(?:s|ed)? (?:to )?(?:treat|prevent|control|manage|in|with|COND)',
  'benefit(?:s|ed)? (?:\\w+ )?(?:patients|people|POPULATION)',
  '(?:acts?|acted|active) against',
  'useful (?:treatment|therapy|in|for)',
  'responded',
  `(?:led to|resulted in|produced) (?:\\S+ ){0,4}weight loss`,
  `benefit(?:s|ed)? from ${words(6)}DRUG`,
  `support(?:s|ed)? (?:for )?the use of ${words(2)}DRUG`,
  `(?:elicit|evidence (?:for|of)|found|maintain|reveal|show|demonstrat|confirm|support|had|has|have|exhibit|exert|produc|provid|confer|offer|display|induc|yield|achiev|result\\w* in|led|associated)\\w* ${words(6)}(?:efficacy|effectiveness|benefits?|(?:therapeutic|positive|preventive|prophylactic|favou?rable|anti-?\\w+|anti-COND) (?:and \\w+ )?(?:effects?|activity|actions?|responses?|properties|outcomes?))`,
  '(?:significant|robust|rapid|sustained) (?:and \\w+ )?(?:anti-?\\w+|therapeutic) (?:effects?|efficacy|responses?)',
);

/** Hope rather than a result: enough for a review or a laboratory study, never for a trial. */
export const HOPE = cue(
  'promising',
  'promise',
  'therapeutic potential',
  `(?:potential|useful|valuable|viable) ${words(2)}(?:treatments?|therap\\w+|options?|agents?|candidates?|strateg\\w+)`,
);

export const NO_EFFECT = cue(
  'ineffective',
  'no (?:convincing|clear|firm) support for',
  `DRUG ${words(2)}(?:is not|cannot be|should not be) (?:routinely )?(?:recommended|used) (?:for|in|to|as)`,
  `(?:argues?|recommends?|evidence) against ${words(3)}(?:use|DRUG)`,
  '(?:effects?|benefits?) (?:\\S+ ){0,6}(?:negligible|disappeared)',
  '(?:negligible|minimal or no) (?:effects?|benefits?)',
  'as (?:effective|efficacious) as placebo',
  '(?:was|were|remained) unchanged',
  `(?:no|not find(?: any)?) evidence that ${words(6)}(?:alter|affect|chang|modifi)\\w+`,
  'futile',
  'for futility',
  'futility (?:\\w+ ){0,2}(?:met|crossed|reached)',
  `${NOT}(?! only| as ) ${words(5)}(?:differ(?:s|ed|ent|ences?)?|effects?|affect(?:ed)?|impact|influenced?|alter(?:ed)?|modif(?:y|ied)|changed?|benefits?|advantage|efficacy|associat(?:ed|ions?)|separate)`,
  `(?:not|failed to) (?:reach |achieve |meet |attain )?(?:statistical(?:ly)? )?significan(?:t|ce)`,
  `(?:not|failed to) (?:meet|met|reach|achieve) ${words(3)}(?:end ?points?|outcomes?)`,
  `(?:end ?points?|outcomes?) (?:was|were) not (?:met|reached|achieved)`,
  `(?:not|no evidence to|little evidence to) (?:support|recommend|justify)\\w* ${words(3)}(?:use|DRUG)`,
  'without (?:any |a |significant |clear |clinical ){0,3}(?:effects? on|benefits?|improv\\w+)',
);

/** Null only beside a control: "similar to placebo", but not "a similar effect in women". */
export const ALIKE = cue(
  `(?:similar(?:ly)?|comparable|the same|equal(?:ly)?) ${words(9)}(?:placebo|controls?|groups|arms|(?:usual|standard)[ -]care)`,
);

export const CONTROL = cue(
  'placebos?',
  'sham',
  'saline',
  'vehicle',
  'controls?',
  '(?:usual|standard|supportive|routine|conventional)[ -](?:of[ -])?(?:care|treatment|therapy)',
  'treatment as usual',
  'no (?:treatment|DRUG)',
  'untreated',
  'non-?(?:users?|use|DRUG)',
  'without DRUG',
  '(?:did )?not (?:receiv|tak|us|treated)\\w*',
  'pbo',
);

export const COMPARISON = cue(
  'than',
  '(?:as )?compared (?:with|to)',
  'in comparison (?:with|to)',
  'versus',
  'vs\\.?',
  'relative to',
  '(?:superior|inferior) to',
);

/** The authors say that they cannot tell. */
export const UNDECIDED = cue(
  'inconclusive',
  'uncertain',
  'unclear',
  'unknown',
  'unproven',
  'controversial',
  'conflicting',
  'inconsistent',
  'equivocal',
  '(?:results|findings|evidence) (?:\\w+ )?mixed|mixed (?:results|findings|evidence)',
  `(?:insufficient|not enough|no sufficient) ${words(2)}(?:evidence|data)`,
  `(?:evidence|data) ${words(8)}(?:insufficient|lacking|scarce)`,
  `evidence (?:to support|supporting|for) ${words(16)}(?:is|remains) (?:insufficient|lacking|scarce|weak)`,
  `(?:remains?|yet) to be`,
  `not ${words(2)}(?:established|known|clear|determined|studied|investigated|evaluated|examined|understood|powered)`,
  '(?:inadequate|insufficient|too (?:weak|limited|few)) to (?:support|recommend|justify|conclude)',
  'little is known',
  '(?:do|does) not know',
  'little (?:\\S+ ){1,2}evidence',
  'not -?sufficient evidence',
  '(?:not|no) (?:\\w+ ){0,2}(?:firm|definit\\w+) conclusions?',
);

export const TREND = cue('trend(?:s|ed)?', 'tend(?:ed|ency)', 'numerical(?:ly)?');

export const PRIMARY = cue(
  `(?:co-?)?(?:primary|main)[ -]${words(2)}(?:outcomes?|end[ -]?points?|analysis|measures?|variables?)`,
);

export const EQUIVALENCE = cue(
  'non-? ?inferior\\w*',
  'not inferior',
  'as (?:effective|efficacious) as(?! placebo)',
  'equally (?:effective|efficacious)',
  'equivalent',
  'less (?:effective|efficacious)',
  'similar efficacy',
  '(?:more|most) effective (?:than|dose) (?:\\S+ ){0,3}dose',
);

/** A title that finds fault with the drug leaves no room for a reading of benefit. */
export const TITLE_BLAMES = cue(
  `DRUG ${words(2)}(?:impairs|worsens|aggravates|exacerbates|does not|did not|fails to|failed to) (?!increase|cause|induce|impair|worsen|affect|alter)\\w+`,
);

/** The drug follows the change, and is named as its cause: "improved after DRUG". */
export const CREDITED = cue(
  `(?:with|by|after|following|of|for|on|to|in|among|from|under|receiv\\w+|taking|using|given) ${words(6)}DRUG`,
  'favou?r\\w* (?:the )?DRUG',
);

/** Follows "but", and withdraws the claim before it. */
export const TAKES_BACK =
  /^(?:(?:this|the) (?:effect|difference|association|benefit|reduction|improvement) (?:\w+ )?(?:not|no longer) (?:\w+ ){0,2}(?:signific|survive)|(?:this |it )?(?:was |did )?(?:not|lacking|without) (?:reach\w* )?(?:statistical(?:ly)? )?(?:significan\w+|superiority)\W*$|not (?:statistically )?significant\b)/;

/** Denies what came before it: "a benefit was not shown". */
export const NOT_SHOWN = cue(
  '(?:was|were|is|are|has|have|could|can) ?not (?:been |be )?(?:\\w+ly )?(?:demonstrated|shown|observed|found|seen|confirmed|achieved|met|reached|detected|evident|supported|replicated)',
);

/** Follows a result, and says that it does not stand. */
export const LOST_ON_CORRECTION =
  /^however, (?=.*\b(?:bias|adjust|trim))(?=.*\b(?:attenuated|no longer|disappeared|non-?significant)\b)/;

export const MISSED_PRIMARY = cue(
  `primary (?:efficacy )?(?:end ?points?|outcomes?) ${words(8)}(?:was|were) not (?:met|achieved)`,
  'primary (?:efficacy )?(?:end ?points?|outcomes?) (?:was|were) not reached',
  '(?:reached|met|crossed) (?:its|the) (?:\\S+ )?futility',
  'none of the (?:\\S+ )?(?:co-?)?primary (?:end ?points|outcomes) (?:met|reached|differed)',
  '(?:not|failed to) (?:meet|achieve|reach) (?:the |its |their )(?:pre-?specified )?(?:co-?)?primary (?!safety)\\w+',
);

export const MET_PRIMARY = cue(
  'primary (?:efficacy )?(?:end ?points?|outcomes?|objectives?) (?:was|were) (?:met|achieved)',
  '(?:trial|study) met (?:the|its) primary',
  `(?:more|(?:greater|higher|larger) (?:proportion|percentage)) ${words(5)}DRUG ${words(7)}(?:met|achieved) the primary`,
);

/** A change that the control group shared is none of the drug's doing. */
export const IN_BOTH_ARMS = cue(
  '(?:in|for) (?:both|all) (?:\\w+ )?(?:groups|arms)',
  'both (?:the )?(?:DRUG and (?:the )?placebo|placebo and (?:the )?DRUG)',
);

/** Follows "but", and says that the better evidence does not bear the claim out. */
export const TRIALS_DISAGREE = cue(
  'not (?:in|by|among) (?:the )?(?:randomi[sz]ed|rcts|(?:controlled |clinical )?trials)',
  `(?:trials|rcts) ${words(1)}(?:not|failed to) (?:confirm|support|show|replicate)\\w*`,
);

/** Says nothing against the drug unless what follows is a control. */
export const NOT_BETTER_THAN = cue(
  '(?:not|no) (?:\\w+ )?(?:superior to|better than|more effective than)(?! .*alone)',
  'doses of DRUG',
);

export const DENIES_ALL = cue(
  'no (?:\\w+ )?(?:evidence|indication)',
  'neither',
  'none of',
  '(?:did|does|do|was|were) not',
);
