import { findDrugs } from '../../vocabulary/drugs';
import type { Passage, Reading } from '../reading';
import { CODE_NAME, LIST_BEFORE } from './cues';
import { COMBINED, INERT, JOINED } from './arm-cues';

/** Whether a sentence reports on this drug, and not on another that the same study tests. */
export function isAboutDrug(passage: Passage, reading: Reading): boolean {
  if (!passage.hasDrug) return comparesArms(passage, reading);
  const [opener] = findDrugs(passage.masked.slice(0, 40));
  return opener?.start !== 0 || JOINED.test(passage.masked.slice(opener.end));
}

/** The title leads with this drug, so that "the treatment" or "the groups" can be taken to mean it. */
export function leadsTitle({ title }: Reading): boolean {
  const lead = title.masked.slice(0, title.masked.indexOf('DRUG') + 'DRUG'.length);
  if (/combination of (?:\S+ ){2,8}DRUG|triple combination/.test(lead)) return false;
  return title.hasDrug && !findDrugs(lead).length && !LIST_BEFORE.test(lead.replace(/with DRUG|(?:low|high)-DRUG/, ''));
}

/** No more than a booster or a comparator stands beside it, so an unnamed side effect can be taken for its own. */
export function isMainDrug(reading: Reading): boolean {
  const { masked } = reading.title;
  const lead = masked.slice(0, masked.indexOf('DRUG'));
  if (!leadsTitle(reading) || CODE_NAME.test(lead) || / (?:for|in) .* (?:receiving|taking) /.test(lead)) return false;
  const others = findDrugs(masked).length;
  if (others > 1 || /DRUG, [^,:]{3,40},? and /.test(masked)) return false;
  return !others || !(/DRUG and /.test(masked) || (COMBINED.test(masked) && reading.design !== 'rct'));
}

/** The groups are the drug's and a control's, and not two kinds of patient who all took it. */
export function groupsAreArms(reading: Reading): boolean {
  const { masked } = reading.title;
  return leadsTitle(reading) && (!/\b(?:versus|vs)\b/.test(masked) || INERT.test(masked));
}

/** "The groups did not differ" needs no name where the trial has but one drug. */
function comparesArms({ masked }: Passage, reading: Reading): boolean {
  return (
    reading.design === 'rct' &&
    groupsAreArms(reading) &&
    !findDrugs(masked).length &&
    /\b(?:groups|arms|placebo)\b/.test(masked) &&
    !/(?<!from )baseline|\bage\b|prior to|before (?:the )?treatment/.test(masked)
  );
}
