import type { Design, Evidence } from '$lib/domain/evidence';
import type { Concept, Topic } from '$lib/domain/topic';
import { finderFor, type Finder } from '../text/mentions';
import { splitSentences, type Part } from '../text/sentences';
import { AIM, BOILERPLATE, CONCLUDES, METHOD, OWN_RESULT } from './section-cues';

export type Question = Topic & { drug: Concept; condition: Concept };
export type Section = 'title' | 'background' | 'aim' | 'methods' | 'results' | 'conclusions' | 'other';

export interface Passage {
  /** As it stands in the record. */
  text: string;
  section: Section;
  /** In lower case, with every name of the drug as `DRUG` and of the condition as `COND`. */
  masked: string;
  hasDrug: boolean;
  hasCondition: boolean;
}

/** One record, prepared for one question. */
export interface Reading {
  record: Evidence;
  question: Question;
  design: Design;
  title: Passage;
  sentences: Passage[];
  mask: (text: string) => string;
}

type Outline = Pick<Passage, 'text' | 'section'>[];

/** No real sentence is longer, and the cap bounds the work of every pattern. */
const LONGEST_SENTENCE = 1200;
const outlines = new WeakMap<Evidence, Outline>();

export function wholeText({ title, text, trial }: Evidence): string {
  const listed = trial ? [...trial.conditions, ...trial.interventions.flatMap((i) => [i.name, ...i.otherNames])] : [];
  return [title, text, ...listed].join('\n');
}

/** Gives nothing where the record lacks the drug or the condition. */
export function readingOf(record: Evidence, question: Question, design: Design): Reading | undefined {
  const whole = wholeText(record);
  const findDrug = finderFor(question.drug, whole);
  if (!findDrug(whole).length) return undefined;
  const findCondition = finderFor(question.condition, whole);
  if (!findCondition(whole).length) return undefined;

  const mask = (text: string): string => masked(text.slice(0, LONGEST_SENTENCE), findDrug, findCondition);
  const passage = ({ text, section }: Outline[number]): Passage => {
    const plain = mask(text);
    return { text, section, masked: plain, hasDrug: plain.includes('DRUG'), hasCondition: plain.includes('COND') };
  };
  const title = passage({ text: record.title, section: 'title' });
  return { record, question, design, title, sentences: outlineOf(record).map(passage), mask };
}

export function within(reading: Reading, ...sections: Section[]): Passage[] {
  return reading.sentences.filter(({ section }) => sections.includes(section));
}

export function withoutBrackets(text: string): string {
  const strip = (from: string): string => from.replace(/ ?(?:\([^()]*\)|\[[^[\]]*\])/g, '');
  return strip(strip(text)).trim() || text;
}

function masked(text: string, findDrug: Finder, findCondition: Finder): string {
  const spans = [
    ...findDrug(text).map((span) => ({ ...span, token: 'DRUG' })),
    ...findCondition(text).map((span) => ({ ...span, token: 'COND' })),
  ].sort((a, b) => a.start - b.start);
  let result = '';
  let at = 0;
  for (const { start, end, token } of spans) {
    if (start < at) continue;
    result += text.slice(at, start).toLowerCase() + token;
    at = end;
  }
  return normalised(result + text.slice(at).toLowerCase()).replace(/(DRUG|COND) \(\1\)/g, '$1');
}

function normalised(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/[‐-―−]/g, '-')
    .replace(/·/g, '.')
    .replace(/’/g, "'");
}

function outlineOf(record: Evidence): Outline {
  const known = outlines.get(record);
  if (known) return known;
  const sentences = splitSentences(record.text).map(({ text, part }) => {
    const plain = normalised(text.slice(0, LONGEST_SENTENCE).toLowerCase());
    return { text, plain, part: isBoilerplate(plain) ? ('other' as const) : part };
  });
  const last = sentences.findLastIndex(({ part }) => part !== 'other');
  const labelledEnd = sentences.some(({ part }) => part === 'conclusions');
  const opening = sentences.findIndex(({ plain }) => AIM.test(plain) || METHOD.test(plain) || OWN_RESULT.test(plain));
  let concluding = false;
  const outline = sentences.map(({ text, plain, part }, index) => {
    const closes = index === last || (index >= last - 2 && index > 1 && !/\d\.\d|\d ?%/.test(plain));
    const mayConclude = !labelledEnd && (part === 'unlabelled' || part === 'results');
    concluding ||= mayConclude && index >= last / 2 && (CONCLUDES.test(plain) || (closes && part === 'unlabelled'));
    const before = index < (opening < 0 ? Math.min(2, last) : Math.min(opening, 4));
    return { text, section: sectionOf(plain, concluding && mayConclude ? 'conclusions' : part, before) };
  });
  outlines.set(record, outline);
  return outline;
}

function isBoilerplate(plain: string): boolean {
  return BOILERPLATE.test(plain) && (plain.length < 160 || /^\(?fund/.test(plain));
}

function sectionOf(plain: string, part: Part, beforeOwnWork: boolean): Section {
  if (part === 'background') return AIM.test(plain) ? 'aim' : 'background';
  if (part !== 'unlabelled') return part;
  if (beforeOwnWork) return 'background';
  if (OWN_RESULT.test(plain)) return 'results';
  if (AIM.test(plain)) return 'aim';
  return METHOD.test(plain) ? 'methods' : 'results';
}
