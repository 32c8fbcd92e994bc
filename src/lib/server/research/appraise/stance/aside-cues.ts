import { cue, words } from '../cue';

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

/** Stopping the drug, or lacking it, turns the direction of a finding round. */
export const WITHOUT_DRUG = cue(
  `(?:discontinu|withdraw|stopp|cessation|interrupt)\\w* ${words(2)}DRUG`,
  'DRUG (?:discontinuation|withdrawal|cessation|deficien\\w+|insufficien\\w+|levels?|concentrations?|status|expression|polymorphisms?|antagonists?)',
);

/** Opens a sentence that adds to the main finding, or that can't be understood alone. */
export const AFTERTHOUGHT =
  /^(?:in addition|additionally|also|furthermore|moreover|finally|however|nevertheless|similarly|likewise|specifically|in terms of|besides|in contrast|conversely|this (?:effect|pattern|was)|these effects|it |they )/;

/** Reports other people's work, which in a study of one's own is background. */
export const CITES = cue(
  '(?:studies|trials) (?:have|has)',
  '(?:previous|prior|earlier|recent) (?:\\w+ )?(?:studies|trials|work|reports?) (?:\\w+ )?(?:show|suggest|found|report|demonstrat|indicat)\\w*',
  'et al',
  'we (?:have )?previously',
  'is known to',
  'is (?:commonly|widely|often|frequently) used',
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
  `^(?!.*(?:placebo|control|saline)).*between ${words(3)}DRUG ${words(2)}and ${words(3)}DRUG`,
  '(?:treatment of|potential in) other',
  'until achieving',
  '(?:over|than) (?:treatment )?(?:with )?DRUG (?:alone|monotherapy)',
  'with (?:or|and) without DRUG',
  'not (?:be )?(?:effective|beneficial) (?:for|in) (?:everyone|all)',
  `(?:despite|although|though|while) ${words(4)}(?:no|not|non)[ -](?:\\w+ ){0,2}significan\\w+(?=,)`,
);
