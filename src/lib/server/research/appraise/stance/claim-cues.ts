import { cue, either, words } from '../cue';

const NOT =
  "(?:not|no|neither|nor|never|cannot|\\w+n't|didnt|doesnt|fail(?:s|ed|ure)? to|unable to|unlikely to|none of|lack(?:s|ed)?(?: of)?|absence of|little|nonsignificant(?:ly)?|non-significant(?:ly)?|insignificant(?:ly)?)";

export const NEGATION = cue(`${NOT}(?! only)`);

export const UP = either(
  'increas(?:e|es|ed|ing)',
  'higher',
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

/** Calls for research, aims and conditions, which name an effect without reporting one. */
export const NOT_A_FINDING = cue(
  `(?:further|future|more|additional|larger) ${words(4)}(?:studies|study|trials?|research|investigations?|work|rcts)`,
  `(?:studies|trials?|research|rcts|data) ${words(8)}(?:needed|required|warranted|necessary|should|must|ongoing|underway)`,
  'whether(?! or not)',
  '(?<!even )if',
  '^of these',
  'will',
  'hypothesi[sz]\\w+',
  '(?:to|in) (?:evaluat|assess|determin|investigat|examin|confirm|explor|establish|test|optimi[sz]|maximi[sz])(?:e|ing)?',
  `(?:we|review|article|paper) ${words(2)}(?:discuss|summari[sz]|review|describ|explor|examin|evaluat|assess|investigat|focus|aim)\\w*`,
  'defined as',
  'at baseline',
  'need for',
  'require[sd]? more (?:\\w+ ){1,2}to',
  '(?:is|are) expected',
  '(?:being|been) (?:evaluated|investigated|studied|tested|explored|proposed)',
  'certainty of the',
  'interaction',
  'we (?:\\w+ )?(?:conducted|performed|searched|used|compared|included|sought)',
  'pending',
  'awaited',
  '(?:needs?|requires?) (?:to be|further|confirmation|validation)',
  'hinder\\w*',
  'interfer\\w+',
  'deriving',
  '(?:influence|effect|impact) on DRUG',
  'bioavailability',
  'probabilit(?:y|ies) that',
  'would have',
  'our aim',
  '^the timing',
  'than the (?:reduction|improvement)',
  '(?:was|were) undertaken',
  '(?:studies|trials) (?:were identified|(?:that|which) (?:evaluated|assessed|examined|investigated))',
);

/** The sentence is about who responds or how the drug acts, and takes the effect for granted. */
export const EXPLAINS = cue(
  'predict\\w*',
  'correlat\\w+',
  'mediat(?:e|es|ed|ing|ors?)',
  'moderat(?:ed|es|ors?|e the)',
  'synergism with',
  `association ${words(10)}(?:was|were) (?:attenuated|weaker|stronger)`,
  '(?:in)?effective group',
  'biomarkers?',
  `these (?:changes|improvements) ${words(18)}associated with`,
  'incremental increase',
  'underl(?:ie|ies|ying)',
  'mechanisms?',
  '(?:involved|implicated|role) in',
  'contribut\\w+ to',
  '(?:required|necessary|essential|responsible) for',
  'abolish\\w+',
  `(?:effects?|efficacy|actions?|responses?) (?:of|to) ${words(2)}DRUG ${words(3)}(?:blocked|prevented|attenuated|enhanced)`,
  `(?:block|prevent|attenuat|enhanc|prolong|augment|potentiat|sustain|extend|maintenance)\\w* ${words(4)}(?:effects?|efficacy|actions?) of DRUG`,
  '(?:sensitivity|resistance|tolerance|adaptation) to',
  'DRUG (?:non-?)?responders',
  `(?:reduc|increas|diminish|block|attenuat|enhanc|prolong|augment|potentiat|sustain)\\w* (?:the )?DRUG ${words(2)}(?:effects?|efficacy|actions?)`,
  'inhibitors? \\w*\\d+',
  '(?:knock-?(?:down|out)|silencing|deletion)',
);

export const SUBGROUP = cue(
  'sub-?groups?',
  'stratified analys[ie]s',
  'as-treated',
  'strata',
  '^(?:among|in|for) those (?:with|who)',
  'subsets?',
  'post[ -]hoc',
  'exploratory',
  'secondary (?:\\w+ )?(?:outcomes?|end ?points?|analys[ie]s|measures?)',
  'per[ -]protocol',
  'sensitivity analys[ie]s',
  'other (?:outcomes?|end ?points?|measures)',
  '(?:wider|broader) population',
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

/** Stopping the drug, or lacking it, turns the direction of a finding round. */
export const WITHOUT_DRUG = cue(
  `(?:discontinu|withdraw|stopp|cessation|interrupt)\\w* ${words(2)}DRUG`,
  'DRUG (?:discontinuation|withdrawal|cessation|deficien\\w+|insufficien\\w+|levels?|concentrations?|status|expression|polymorphisms?|antagonists?)',
);

/** Opens a sentence that adds to the main finding, or that can't be understood alone. */
export const AFTERTHOUGHT =
  /^(?:in addition|additionally|also|furthermore|moreover|finally|however|nevertheless|similarly|likewise|specifically|in terms of|besides|in contrast|conversely|this (?:effect|pattern|was)|these effects|it |they )/;

/** A title that finds fault with the drug leaves no room for a reading of benefit. */
export const TITLE_BLAMES = cue(
  `DRUG ${words(2)}(?:impairs|worsens|aggravates|exacerbates|does not|did not|fails to|failed to) (?!increase|cause|induce|impair|worsen|affect|alter)\\w+`,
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

/** The drug follows the change, and is named as its cause: "improved after DRUG". */
export const CREDITED = cue(
  `(?:with|by|after|following|of|for|on|to|in|among|from|under|receiv\\w+|taking|using|given) ${words(6)}DRUG`,
  'favou?r\\w* (?:the )?DRUG',
);

/** Reports other people's work, which in a study of one's own is background. */
export const CITES = cue(
  '(?:studies|trials) (?:have|has)',
  '(?:previous|prior|earlier|recent) (?:\\w+ )?(?:studies|trials|work|reports?) (?:\\w+ )?(?:show|suggest|found|report|demonstrat|indicat)\\w*',
  'et al',
  'we (?:have )?previously',
  'is known to',
);

/** Follows "but", and withdraws the claim before it. */
export const TAKES_BACK =
  /^(?:(?:this|the) (?:effect|difference|association|benefit|reduction|improvement) (?:\w+ )?(?:not|no longer) (?:\w+ ){0,2}(?:signific|survive)|(?:this |it )?(?:was |did )?(?:not|lacking|without) (?:reach\w* )?(?:statistical(?:ly)? )?(?:significan\w+|superiority)\W*$|not (?:statistically )?significant\b)/;

/** Denies what came before it: "a benefit was not shown". */
export const NOT_SHOWN = cue(
  '(?:was|were|is|are|has|have|could|can) ?not (?:been |be )?(?:\\w+ly )?(?:demonstrated|shown|observed|found|seen|confirmed|achieved|met|reached|detected|evident|supported|replicated)',
);

export const MISSED_PRIMARY = cue(
  `primary (?:efficacy )?(?:end ?points?|outcomes?) ${words(8)}(?:was|were) not (?:met|achieved)`,
  'none of the (?:\\S+ )?(?:co-?)?primary (?:end ?points|outcomes) (?:met|reached|differed)',
  '(?:not|failed to) (?:meet|achieve) (?:the |its |their )(?:pre-?specified )?(?:co-?)?primary (?!safety)\\w+',
);

export const MET_PRIMARY = cue(
  'primary (?:efficacy )?(?:end ?points?|outcomes?|objectives?) (?:was|were) (?:met|achieved)',
  '(?:trial|study) met (?:the|its) primary',
  `(?:more|(?:greater|higher|larger) (?:proportion|percentage)) ${words(5)}DRUG ${words(7)}(?:met|achieved) the primary`,
);

/** Beside an unwanted outcome these make more of it good: "greater pain relief". */
export const TURNS_OUTCOME =
  /improv|respon|remi[st]|relie|free|better|superior|effica|effective|recover|greater (?:\S+ )?(?:red|dec)/;

export const SIGNIFICANT_GAIN = cue(
  '(?<!(?:no|not|non|without)[ -](?:\\w+ )?)significant(?:ly)? (?:reduc|improv|decreas|short|bett|high|low|few|great)\\w+',
  '(?<!not )reached significance',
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

/** Reads like a result, but describes the groups, explains the response, or takes its own claim back. */
export const NO_TEST_OF_DRUG = cue(
  'correlat(?:ed|es|ion)',
  'predict(?:ed|s|ors?)',
  `in terms of ${words(2)}(?:age|sex|gender)`,
  '^(?:the )?(?:median|mean) baseline',
  '^reports of',
  '\\((?:non-?|not )significant(?:ly)?\\) (?:lower|higher|reduced|improved|better)',
  `not (?:reverse|block|abolish|blunt) the ${words(2)}effects? of (?!DRUG)\\w+`,
  `DRUG\\S* ${words(16)}(?:over|than|versus|vs\\.?|compared with|in comparison (?:to|with)) DRUG(?![ -](?:non|naive|free))`,
  'until achieving',
  '(?:over|than) (?:treatment )?(?:with )?DRUG (?:alone|monotherapy)',
  'with (?:or|and) without DRUG',
  'not (?:be )?(?:effective|beneficial) (?:for|in) (?:everyone|all)',
  `(?:despite|although|though|while) ${words(4)}(?:no|not|non)[ -](?:\\w+ ){0,2}significan\\w+(?=,)`,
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
