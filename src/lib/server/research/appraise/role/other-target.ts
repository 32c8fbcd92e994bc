import { mentions } from '../../text/mentions';
import { findConditions, isWithin } from '../../vocabulary/conditions';
import { within, type Reading } from '../reading';
import { POPULATION } from '../stance/outcome-cues';
import { primaryOutcome } from '../stance/primary-outcome';
import { OTHER_AIMS, POPULATION_STARTS, QUALIFIES } from './cues';
import { manifestationsOf } from './manifestations';

/** Whether the title gives the drug for another complaint, the condition being only what the patients also have. */
export function treatsSomethingElse(reading: Reading): boolean {
  const { masked, hasCondition } = reading.title;
  if (isPrimaryOutcome(reading)) return false;
  if (!hasCondition)
    return !namesOwnSign(masked, reading) && namesOtherComplaint(masked, reading) && !isMeasured(reading);
  const at = masked.indexOf('COND');
  const starts = [...masked.matchAll(POPULATION_STARTS)].map(({ index }) => index);
  const population = starts.findLast((start) => start < at) ?? masked.lastIndexOf(' in ', at);
  if (population < 0) return false;
  const target = masked.slice(0, population);
  if (/\boutcomes\b/.test(target) && !OTHER_AIMS.test(target)) return false;
  return !namesOwnSign(target, reading) && namesOtherComplaint(target, reading);
}

/** The condition is named for itself, and not just to qualify another complaint. */
export function namesCondition(masked: string, reading: Reading): boolean {
  const isOwn = (at: number): boolean =>
    masked.startsWith('COND', at) && namesOwnSign(masked.slice(at, at + 50), reading);
  return masked.replace(QUALIFIES, (phrase: string, at: number) => (isOwn(at) ? phrase : '')).includes('COND');
}

export function namesOwnSign(masked: string, reading: Reading): boolean {
  const { condition, focus } = reading.question;
  const { good, bad } = manifestationsOf(condition);
  const rest = otherConditions(masked, reading).reduce((text, name) => text.replace(name, ''), masked);
  return good.test(rest) || bad.test(rest) || (focus !== undefined && mentions(focus, masked));
}

export function namesOtherComplaint(masked: string, reading: Reading): boolean {
  const aim = OTHER_AIMS.exec(masked)?.[0];
  return (aim !== undefined && !namesOwnSign(aim, reading)) || otherConditions(masked, reading).length > 0;
}

/** To be a sign of this condition, a name must be one as a whole: "tumour" is for breast cancer, "lung tumour" is not. */
function otherConditions(masked: string, { question: { condition, focus } }: Reading): string[] {
  const { good, bad } = manifestationsOf(condition);
  return findConditions(masked)
    .filter(({ concept }) => !isWithin(concept.name, condition.name) && !isWithin(condition.name, concept.name))
    .map(({ start, end }) => masked.slice(start, end))
    .filter((name) => !good.test(name) && bad.exec(name)?.[0] !== name && !(focus && mentions(focus, name)));
}

function isPrimaryOutcome(reading: Reading): boolean {
  return namesCondition(primaryOutcome(reading)?.replace(POPULATION, '') ?? '', reading);
}

/** The condition is an outcome that the authors conclude on, though the title leaves it out. */
function isMeasured(reading: Reading): boolean {
  return within(reading, 'conclusions').some(({ hasCondition, hasDrug, masked }) => {
    const population = masked.search(POPULATION_STARTS);
    return hasDrug && hasCondition && (population < 0 || masked.indexOf('COND') < population);
  });
}
