import { cue } from '../appraise/cue';
import { BETTER, DOWN, UP, WORSE } from '../appraise/stance/change-cues';

/** Links, markup, citation marks, authors and quotation marks, all of which are code's to write. */
export const APPARATUS =
  /:\/\/|\bwww\.|\b[a-z][\w-]{0,60}\.[a-z]{2,}\b|@|\[\W{0,2}\d[\d, –-]{0,20}\]|\]\(|<\/?[a-z]|[{}`“”"【]|\bet al\b|\bcolleagues\b|\b(?:pmid|pmc|doi|nct|isrctn)(?![a-z])|\p{Cf}/iu;

/** A model may say these only after its source. Each is matched on its own. */
export const STRONG_WORDS = [
  /\bcur(?:e[sd]?|ing|ative)\b/,
  /\bprov(?:e[sdn]?|ing)\b|\bproof\b|\bdefinitive|\bconclusive/,
  /\bmiracle|\bbreakthrough|\bguarantee|\bdramatic|\bremarkabl/,
  /\brecommend|\bshould\b|\bmust\b|\byou\b/,
  /\bapproved\b|\blicensed\b|\bfirst-line\b/,
  /\bsafe/,
  /\b(?:eliminat|eradicat|abolish)|\bcompletely\b|\balways\b|\bevery(?:one| patient)\b/,
  /\brevers(?:e[sd]?|al|ing)\b/,
  /\b(?:doubl|tripl|halv)(?:ed|es|ing)\b|\bhalf\b|\btwice\b|fold\b/,
  /\b(?:dozens|hundreds|thousands|millions?)\b/,
  /\bdeaths?\b|\bdie[ds]?\b|\bdying\b|\bmortality\b|\bsurviv|\bfatal|\blives\b/,
];

export const HEDGE = cue(
  'may',
  'might',
  'could',
  'possibl[ey]',
  'potential(?:ly)?',
  'suggest\\w*',
  'appear\\w*',
  'seem\\w*',
  'trend\\w*',
  'promis\\w+',
);
export const ASSOCIATION = cue('associat\\w+', 'link\\w*', 'correlat\\w+');
export const SAMENESS = cue(
  'similar(?:ly)?',
  'comparable',
  'the same',
  'unchanged',
  'ineffective',
  'futil\\w+',
  'nothing',
);
export const CLAUSE_BREAK =
  /;|\b(?:but|while|whereas|although|though|however|yet)\b|, and\b|(?=\b(?:with no|without|and (?:did|was|were|had) no))/;

export const OPPOSITES: [RegExp, RegExp][] = [
  [cue(UP), cue(DOWN)],
  [cue('increas\\w+'), cue('reduc\\w+', 'decreas\\w+')],
  [cue(BETTER, 'better', 'superior', 'benefi\\w+'), cue(WORSE, 'worse', 'inferior', 'harm\\w*')],
];

/** How a plain sentence may begin without naming anybody. */
export const OPENERS = new Set(
  `a across adding adults after all although among an any at both by children combined compared data despite during
  evidence few find findings for from giving higher how in it its little long look lower many men more most neither no
  none older on only over overall participants patients people pooled pooling researchers results several side some
  studies taking that the their there these they this those treatment trials using what when whether while with women`.split(
    /\s+/,
  ),
);

/** Words that carry no finding, cut to their stems. */
export const FILLER = new Set(
  `about after also among autho been being betwe both compa could does found from given group have into might more parti
  patie peopl repor resea resul showe study taken takin than that their there these they this those took treat trial were
  when which while with would`.split(/\s+/),
);
