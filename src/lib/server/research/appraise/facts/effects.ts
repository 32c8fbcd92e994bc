import { isRatio, type Effect } from '$lib/domain/evidence';
import { outcomeBefore } from './outcome-phrase';

type Measure = Effect['measure'];

/** A null measure is an estimate of another kind: the interval after it must not be credited to an earlier name. */
const NAMES: [Measure | null, RegExp][] = [
  [null, /\b(?:relative |absolute )?risk (?:difference|reduction)|\brate difference|\babsolute difference/gi],
  [
    null,
    /\b(?:RD|ARR|ARD|(?<!ratio [([])RRR|NNT[BH]?|NNH|AUC|ROR|PRR|SIR|SMR|GMR|ICC|I ?[2²]|[Bb]eta|[βBbr](?= ?=))(?![\w-])/g,
  ],
  [
    null,
    /\b(?:win|mean|likelihood|prevalence) ratio|\breporting odds ratio|\blog[ -]?(?:odds|hazard|risk) ratio|\blog ?[OHR]R\b|\bcoefficient|\bprediction interval|β/gi,
  ],
  ['SMD', /\bstandardi[sz]ed mean (?:difference|change)|\bhedge(?:s['’]?s?|['’]s)? ?g\b|\bcohen['’]?s? ?d\b/gi],
  ['SMD', /\bSMDs?\b|\b[dg](?= ?=)/g],
  ['HR', /\b(?:sub-?)?hazards?[ -]ratio/gi],
  ['HR', /\b(?:a|A|s|S|cs|adj|p|w)?HR(?:s|adj)?\b/g],
  ['RR', /\b(?:risk|rate)[ -]ratio|\brelative (?:risk|rate)/gi],
  ['RR', /\b(?:a|A|adj|p)?I?RR(?:s|adj)?\b/g],
  ['OR', /\bodds?[ -]ratio/gi],
  ['OR', /\b(?:a|A|c|adj|p)?OR(?:s|adj)?\b/g],
  ['MD', /\b(?:mean|adjusted|treatment|group|estimated|squares?)[ -](?:[a-z-]{3,14} )?difference/gi],
  ['MD', /(?<=[([;,] ?)difference\b|\bdifference(?=,| of -?\d)/g],
  ['MD', /\b(?:W|a|LS ?)?MDs?\b|\bETD\b/g],
];

const NUMBER = String.raw`[-+]? ?(?:\d{1,6}(?:\.\d{1,5})?|\.\d{1,5})(?!\.?\d)`;
const UNIT = String.raw`(?: ?(?!(?:to|and|lower|fewer|less)\b)[%a-zμµ][a-zA-Z/²]{0,11}(?: points?| Hg| per [a-z]{1,12})?)?`;
const LEVEL = String.raw`(?<level>[89]\d(?:\.\d{1,2})?) ?(?:%|percent|per cent)[ -]?`;
const KIND = String.raw`(?:(?:[Cc]onfiden(?:ce|t)|[Cc]redible|[Cc]redibility) (?:[Ii]ntervals?|limits)|C\.?r?[Il]\.?s?|c\.i\.|IC|CL)`;
const LABEL = String.raw`(?:(?:${LEVEL})?${KIND}(?: ?[([]Cr?Is?[)\]]?)?(?: ?95 ?%)?)`;
const ESTIMATE = new RegExp(
  String.raw`(?<![\w.])(?<value>${NUMBER})(?<unit>${UNIT})(?:[;,]? ?[([]?SE[,= ]{0,3}[\d.]{1,6}[)\]]?)?` +
    String.raw`(?<gap>[ ,;([]{1,4})(?:with an? )?(?<label>${LABEL}|95 ?%)?[ ,;:=([]{0,5}(?:of |from )?` +
    String.raw`(?<low>${NUMBER})${UNIT} ?(?:to|and|[-,;~]) ?(?<high>${NUMBER})(?<close>%? ?[)\]])?`,
  'g',
);
const STATED_LEVEL = new RegExp(LEVEL + KIND);
const NAME_REACH = 140;

/** The effect estimates in a sentence that come with an interval, in order of appearance. */
export function readEffects(sentence: string): Effect[] {
  const text = plainNumbers(sentence);
  const estimates = [...text.matchAll(ESTIMATE)];
  if (!estimates.length) return [];

  const names = measureNames(text);
  const effects: Effect[] = [];
  let previousEnd = 0;
  let lastReadEnd = 0;
  for (const match of estimates) {
    const { value, unit = '', gap = '', label, level, low, high, close } = match.groups ?? {};
    const name = names.findLast(({ end }) => end <= match.index);
    const from = previousEnd;
    previousEnd = match.index + match[0].length;
    if (!name?.measure) continue;
    const sharesName = name.end < from;
    if (!label && !(close && (sharesName || /[([]/.test(gap) || name.end + 3 >= match.index))) continue;

    const between = text.slice(Math.max(name.end, from), match.index);
    if (sharesName ? lastReadEnd !== from || !continuesList(between) : !leadsToValue(between)) continue;
    if (sharesName && (unit || !isRatio(name.measure)) && /[([]$/.test(between)) continue;
    // A difference between percentages is a risk difference, and a ratio has no unit.
    if (/%|percent/.test(unit) && !(name.measure === 'MD' && /mean|MD|ETD/.test(text.slice(name.start, name.end))))
      continue;

    const effect: Effect = {
      measure: name.measure,
      value: toNumber(value),
      low: toNumber(low),
      high: toNumber(high),
      level: Number(level ?? STATED_LEVEL.exec(text)?.[1] ?? 95),
      outcome: outcomeBefore(sentence, from, sharesName ? match.index : name.start, between),
      quote: sentence,
    };
    if (!isConsistent(effect)) continue;
    effects.push(effect);
    lastReadEnd = previousEnd;
  }
  return effects;
}

/** Whether the interval includes "no effect": 1 for a ratio, 0 for a difference. */
export function crossesNull(effect: Pick<Effect, 'measure' | 'low' | 'high'>): boolean {
  const none = isRatio(effect.measure) ? 1 : 0;
  return effect.low <= none && none <= effect.high;
}

/** Swaps character for character, so that positions still hold in the original. */
function plainNumbers(sentence: string): string {
  return sentence
    .replace(/[−‐-―﹣－]/g, '-')
    .replace(/(?<=\d)[·•∙⋅](?=\d)/g, '.')
    .replace(/\s/g, ' ');
}

function measureNames(text: string): { measure: Measure | null; start: number; end: number }[] {
  const names: ReturnType<typeof measureNames> = [];
  for (const [measure, pattern] of NAMES) {
    for (const { 0: name, index: start } of text.matchAll(pattern)) {
      const end = start + name.length;
      if (!names.some((other) => other.start < end && start < other.end)) names.push({ measure, start, end });
    }
  }
  return names.sort((a, b) => a.start - b.start);
}

/** Another number between a name and an estimate means that the name belongs to that number. */
function leadsToValue(between: string): boolean {
  return between.length <= NAME_REACH && !/\d\.\d|^\W{0,4}\d/.test(between.replace(STATED_LEVEL, ''));
}

/** Journals name the measure once and leave it out of the brackets that follow. */
function continuesList(between: string): boolean {
  if (between.length > 120 || /\d\.\d/.test(between.replace(/\bp ?[=<>] ?[\d.]+/gi, ''))) return false;
  return /^[)\]]?(?:,|;|,? and) $|[a-zA-Z] [([]$/.test(between);
}

function isConsistent({ measure, value, low, high }: Effect): boolean {
  return low < high && low <= value && value <= high && (!isRatio(measure) || (low >= 0 && value > 0));
}

function toNumber(text = ''): number {
  return Number(text.replace(' ', '')) || 0;
}
