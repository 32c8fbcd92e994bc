import { absolute, floorDivide, formatDecimal, parseDecimal, type Decimal } from './decimal';

export interface Mismatch {
  /** The words of the text that give the count, its denominator and the percentage. */
  passage: string;
  /** What the count and denominator come to: "30.0%". */
  computed: string;
}

const WHOLE = String.raw`(?:[1-9]\d{0,2}(?:,\d{3}){1,2}|[1-9]\d{0,6}|0)`;
const START = String.raw`(?<=^|[a-z,;:.)] |[([])(?<!\d[,.]? |\b(?:to|or|days?|weeks?|months?|grades?|stages?|phases?|types?) )`;
const COUNT = `(?<count>${WHOLE})`;
const TOTAL = String.raw`(?<total>${WHOLE})`;
const PERCENT = String.raw`(?<percent>\d{1,3}(?:[.·]\d{1,3})?) ?%`;
const OF = '(?: (?:out )?of (?:the )?| ?/ ?)';
const PEOPLE = '(?: (?:patients|participants|subjects|cases|children|infants|women|men|adults|individuals|people))?';

/** Each closes its bracket at once, so an interval, a range or a second figure inside it is never read. */
const FORMS = [
  String.raw`${START}${COUNT}${OF}${TOTAL}${PEOPLE} ?[([]${PERCENT}[)\]]`,
  String.raw`${START}${COUNT}${PEOPLE} [([]${PERCENT}[)\]] (?:out )?of (?:the )?${TOTAL}(?= [a-z]|[.,;)](?!\d))`,
  String.raw`${START}${PERCENT} ?[([]${COUNT}${OF}${TOTAL}[)\]]`,
].map((form) => new RegExp(form, 'gi'));

/** Near these, a percentage need not be the plain share, or the two numbers are no fraction. */
const NOT_A_SHARE =
  /\bKM\b|estimat|adjust|weight(?:ed|ing)|standardi[sz]ed|cumulative|model|pooled|probabilit|survival|hazard|\bHR\b|log-?rank|censor|(?:person|patient)[- ](?:years?|months?|days?)|per (?:year|annum|100)|annual|evaluable|assessable|available|missing|respectively|pressure|mm ?Hg|\b[SD]?BP\b|\d ?(?:mg|mcg|µg|μg|ml)\b|\bdos(?:e|es|ing|age)\b|acuity|scor(?:e|es|ed)\b|\bratio of|\bdated?\b/i;
const ESTIMATED_THROUGHOUT = /kaplan|actuarial|life[- ]table|imput(?:ed|ation)|weighted (?:per|prev|prop)/i;
const COHORT = new RegExp(String.raw`(?<![\d.·])${WHOLE}(?![\d%]|[.·]\d)`, 'g');
/** After a noun, "16/18" is likely a pair of types or classes. */
const NAMED_PAIR = /^[\d,]+ ?\//;
const LEADS_TO_A_COUNT = /(?:^|[,;:([] ?|\b(?:in|of|and|vs\.?|versus|was|were|with|only|by|including|while|but) )$/i;
const SENTENCE_END = /(?<=[.!?]) (?=\p{Lu})|\n/u;
/** Each is tried against every number in the text, so the work grows with their square. */
const MOST_CHECKED = 100;

/** The percentages in a text that their own stated count and denominator can't give, where that is beyond doubt. */
export function impossiblePercentages(text: string): Mismatch[] {
  if (ESTIMATED_THROUGHOUT.test(text)) return [];
  return text
    .split(SENTENCE_END)
    .filter((sentence) => sentence.includes('%') && !NOT_A_SHARE.test(sentence))
    .flatMap((sentence) => FORMS.flatMap((form) => [...sentence.matchAll(form)]))
    .slice(0, MOST_CHECKED)
    .flatMap((match) => mismatchIn(match, text));
}

function mismatchIn({ 0: passage, groups = {}, index, input: sentence }: RegExpExecArray, text: string): Mismatch[] {
  const [count, total, stated] = [whole(groups.count), whole(groups.total), parseDecimal(groups.percent ?? '')];
  if (!stated || !total || count > total) return [];
  const mayBeDate = passage.includes('/') && count <= 12n && total >= 1900n && total <= 2100n;
  if (mayBeDate || isNear(stated, count, total) || isNear(stated, total - count, total)) return [];
  if (NAMED_PAIR.test(passage) && !LEADS_TO_A_COUNT.test(sentence.slice(Math.max(0, index - 20), index))) return [];
  // "12/40" may set two counts side by side.
  if (passage.includes('/') && [count, total].some((part) => isNear(stated, part, count + total))) return [];
  // The percentage may be of the whole cohort, which the abstract gives or implies elsewhere.
  const cohorts = [...new Set(text.match(COHORT))].map(whole).concat(impliedCohorts(total, sentence));
  if (cohorts.some((size) => size > total && isNear(stated, count, size))) return [];

  const decimals = Math.max(1, stated.decimals);
  const units = floorDivide(2n * count * 10n ** BigInt(decimals + 2) + total, 2n * total);
  return [{ passage, computed: `${formatDecimal({ units, decimals })}%` }];
}

/** The sizes of which `total` would be one of the sentence's percentages. */
function impliedCohorts(total: bigint, sentence: string): bigint[] {
  const shares = [...sentence.matchAll(new RegExp(PERCENT, 'g'))].map(([, share = '']) =>
    Number(share.replace('·', '.')),
  );
  return shares.filter((share) => share > 0).map((share) => BigInt(Math.round((100 * Number(total)) / share)));
}

/** Forgives any rounding, truncation or rounding twice, and a zero that was added to a rounder figure. */
function isNear({ units, decimals }: Decimal, count: bigint, total: bigint): boolean {
  if (decimals && units % 10n === 0n) return isNear({ units: units / 10n, decimals: decimals - 1 }, count, total);
  return absolute(units * total - count * 10n ** BigInt(decimals + 2)) < total;
}

const whole = (digits = ''): bigint => BigInt(digits.replaceAll(',', ''));
