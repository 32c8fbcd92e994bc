import type { Part } from '../text/sentences';
import { cue, words } from './cue';

/** What the authors set out to do. */
export const AIM = cue(
  `(?:aim|aims|objectives?|purpose|goal) (?:of ${words(6)})?(?:was|is|were|are)`,
  '(?:aim|aims|aimed|aiming|sought|seeks?|set out|designed|undertaken|intended) (?:to|at)',
  `we ${words(2)}(?:investigat|examin|evaluat|assess|test|explor|compar|conduct|perform|review|summari[sz]|discuss|describ|analy[sz]|hypothesi[sz]|stud|search|determin)\\w*`,
  `(?:this|the present|the current|our) ${words(6)}(?:investigat|examin|evaluat|assess|test|explor|compar|summari[sz]|discuss|describ)(?:e|es|ed|s)?`,
  '^to (?:investigate|examine|evaluate|assess|test|explore|compare|determine|review|describe|study|estimate|report|analy[sz]e|summari[sz]e)',
  'whether',
);

export const METHOD = cue(
  '(?:were|was) (?:\\w+ly )?(?:randomi[sz]ed|assigned|allocated|enrolled|recruited|searched|included|administered|measured|assessed|evaluated|conducted|performed|used|given|analy[sz]ed|calculated|collected|examined|investigated|divided|extracted)',
  'randomly (?:assigned|allocated)',
  'we (?:randomi[sz]ed|enrolled|recruited|included|used|did)',
  'underwent randomi[sz]ation',
  `(?:(?:co-?)?primary|main|secondary) ${words(2)}(?:outcomes?|end ?points?|measures?) (?:was|were|is|included?)(?! (?:not|met|lower|higher|shorter|longer|greater|better|similar|signif|reached|achieved|observed|reduced|\\d+\\.))`,
);

/** How a conclusion opens in an abstract that has no labels. */
export const CONCLUDES = cue(
  '^(?:conclusions?|interpretation|in conclusion|in summary|to conclude|taken together|collectively|altogether|together)',
  'we conclude',
  `^(?:overall, |thus, |therefore, )?(?:these|our|the|this) ${words(2)}(?:findings?|results?|data|study|trial|meta-analysis|review|evidence) ${words(1)}(?:suggest|indicate|show|demonstrate|support|provide|confirm|reveal|highlight)\\w*`,
);

export const OWN_RESULT = cue(
  '(?:we|results?|analys[ie]s) (?:\\w+ )?(?:found|find|show(?:ed)?|observed|demonstrated?|revealed|report)',
  'p ?[<=>≤] ?0?\\.\\d+',
  '95 ?% ?(?:ci|confidence|cri)',
);

/** Funding, registration and the like, which often trail an abstract with no label. */
export const BOILERPLATE =
  /^\(?funded by|^funding|^(?:clinical )?trial regist|^regist|^clinicaltrials|^copyright|^©|^\(?psycinfo|^prospero|^supplementary|^graphical abstract|\b(?:nct\d{8}|isrctn\d+|chictr[\w-]+|crd\d+)\W*$/;

export const BARE_LABEL =
  /^(?:Background|Objectives?|Aims?|Methods?|Results|Findings|Conclusions?(?: and [Rr]elevance)?|Interpretation|Discussion|RESULTS|CONCLUSIONS?|INTERPRETATION)[.:]? ?(?=[A-Z][a-z ]|[A-Z]{2,}[ ,-]|\d)/;

export const BARE_LABEL_PARTS: [Part, RegExp][] = [
  ['conclusions', /^(?:conc|interp|disc)/i],
  ['results', /^(?:res|find)/i],
  ['background', /^(?:back|obj|aim)/i],
];
