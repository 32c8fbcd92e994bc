import type { Stance } from '$lib/domain/evidence';
import { cue, words } from '../cue';

const DENIAL = cue('not', 'no', 'unrelated', 'without', 'neither', 'nor', 'none', "\\w+n't");
const DENIED_AFTER = /^(?: \w+){0,3}? (?:was|were|is|are|played|did) (?:not|no)\b/;
const ELSEWHERE = cue(
  `(?:other|another|external|similar|parent|sister|related|larger|recent|published|emerging|new|outside) ${words(2)}(?:trials?|stud(?:y|ies)|evidence|data|results)`,
  '(?:after|because) the \\w+ (?:\\w+ )?study was',
  'literature',
  'publications?',
  'equipoise',
  'nct\\d+',
  '(?:pre-?clinical|non-?clinical|animal)',
);
const RECRUITMENT = cue(
  '(?:enrol\\w+|recruit\\w+|accrual|operational) futility',
  `futil\\w+ ${words(3)}(?:enrol|recruit|accru)\\w+`,
);
const FUTILE = cue(
  'futil\\w+',
  'ineffective\\w*',
  'inefficacy',
  `(?:lack|absence|insufficient|low|poor|limited|inadequate) ${words(3)}(?:efficacy|effect|effectiveness|benefit|response|activity)`,
);
const MISSED = cue(
  `(?:not|failed to|unlikely to) (?:meet|reach|achieve) ${words(3)}end ?points?`,
  `end ?points? ${words(2)}(?:not|unlikely to be) met`,
  `(?:not|failed to) (?:show|demonstrate) ${words(2)}(?:efficacy|benefit)`,
  'no (?:evidence of |clinical |significant )?(?:benefit|efficacy(?! or| and| concern| issue| reason))',
);
const UNSAFE = cue(
  'safety (?:concerns?|reasons?|issues?|signals?|findings?)',
  '(?:for|due to|because of) safety',
  'toxicit\\w+',
  'adverse (?:events?|effects?|reactions?)',
  'side effects',
  'harm',
  '(?:increased|excess|higher) (?:mortality|deaths?)',
  'unfavou?rable (?:benefit|risk)',
);

/** What a trial's reason for stopping says about the drug. Money, recruitment and others' results say nothing. */
export function readStopReason(reason: string): Stance {
  const text = reason.slice(0, 1000).toLowerCase().replace(/\s+/g, ' ');
  if (ELSEWHERE.test(text) || RECRUITMENT.test(text)) return 'unclear';
  const clauses = text.split(/[.;]|\bbut\b|,? and (?=not|no\b)|, (?=not|no\b)/);
  const affirmed = (pattern: RegExp): boolean =>
    clauses.some((clause) => {
      const found = pattern.exec(clause);
      if (!found) return false;
      return (
        !DENIAL.test(clause.slice(0, found.index)) && !DENIED_AFTER.test(clause.slice(found.index + found[0].length))
      );
    });
  if (affirmed(FUTILE) || MISSED.test(text)) return 'no_effect';
  return affirmed(UNSAFE) ? 'harm' : 'unclear';
}
