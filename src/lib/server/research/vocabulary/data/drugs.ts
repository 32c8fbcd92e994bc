import { CANCER_AND_IMMUNE_DRUGS } from './drugs-cancer-immune';
import { HEART_AND_METABOLIC_DRUGS } from './drugs-heart-metabolic';
import { INFECTION_DRUGS } from './drugs-infection';
import { NERVOUS_SYSTEM_DRUGS } from './drugs-nervous-system';
import { OTHER_DRUGS } from './drugs-other';
import { SUPPLEMENTS } from './supplements';

/**
 * Model-written, and not checked against a regulator's list. It holds names and main approvals in the US or Europe,
 * and nothing on whether a drug works.
 *
 * A group begins `# action | approved uses | class`. A drug is `names | approved uses | first use`, with names marked
 * as in `readNames`. Its uses replace the group's, unless they start with `+`; `-` means none. Its first use is the
 * first approved one, unless given. `*` marks a substance that studies more often measure than give.
 */
export const DRUGS = [
  HEART_AND_METABOLIC_DRUGS,
  NERVOUS_SYSTEM_DRUGS,
  INFECTION_DRUGS,
  CANCER_AND_IMMUNE_DRUGS,
  OTHER_DRUGS,
  SUPPLEMENTS,
].join('\n');
