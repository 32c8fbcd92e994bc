import type { Design, Evidence } from '$lib/domain/evidence';
import type { Concept, Topic } from '$lib/domain/topic';
import { finderFor, type Finder } from '../text/mentions';
import { normalised, outlineOf, LONGEST_SENTENCE, type OutlinedSentence, type Section } from './outline';
import { namesRemedy } from './role/manifestations';
import { withShortForms } from './short-forms';

export type Question = Topic & { drug: Concept; condition: Concept };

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

export function wholeText({ title, text, trial }: Evidence): string {
  const listed = trial ? [...trial.conditions, ...trial.interventions.flatMap((i) => [i.name, ...i.otherNames])] : [];
  return [title, text, ...listed].join('\n');
}

/** Gives nothing where the record lacks the drug or the condition. */
export function readingOf(record: Evidence, question: Question, design: Design): Reading | undefined {
  const whole = wholeText(record);
  const findDrug = finderIn(question.drug, whole);
  const findCondition = findDrug && finderIn(question.condition, whole);
  if (!findDrug || !findCondition) return undefined;

  const mask = (text: string): string =>
    masked(text.slice(0, LONGEST_SENTENCE), findDrug, findCondition, question.condition);
  const passage = ({ text, section }: OutlinedSentence): Passage => {
    const plain = mask(text);
    return { text, section, masked: plain, hasDrug: plain.includes('DRUG'), hasCondition: plain.includes('COND') };
  };
  const title = passage({ text: record.title, section: 'title' });
  return { record, question, design, title, sentences: outlineOf(record).map(passage), mask };
}

export function within(reading: Reading, ...sections: Section[]): Passage[] {
  return reading.sentences.filter(({ section }) => sections.includes(section));
}

/** The title and every sentence but the background, which tells of other studies. */
export function ownPassages({ title, sentences }: Reading): Passage[] {
  return [title, ...sentences.filter(({ section }) => section !== 'background')];
}

/** The first of the conclusions that names the drug. */
export function closingOnDrug(reading: Reading): Passage | undefined {
  return within(reading, 'conclusions').find(({ hasDrug }) => hasDrug);
}

export function withoutBrackets(text: string): string {
  const strip = (from: string): string => from.replace(/ ?(?:\([^()]*\)|\[[^[\]]*\])/g, '');
  return strip(strip(text)).trim() || text;
}

function finderIn(concept: Concept, whole: string): Finder | undefined {
  const find = finderFor(concept, whole);
  const names = find(whole);
  if (!names.length) return undefined;
  const widened = withShortForms(concept, whole, names);
  return widened === concept ? find : finderFor(widened, whole);
}

function masked(text: string, findDrug: Finder, findCondition: Finder, condition: Concept): string {
  const spans = [
    ...findDrug(text).map((span) => ({ ...span, token: 'DRUG' })),
    ...findCondition(text).map((span) => ({
      ...span,
      token: conditionToken(text.slice(span.start, span.end), condition),
    })),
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

function conditionToken(name: string, condition: Concept): string {
  return namesRemedy(name, condition) ? `anti-COND ${name.toLowerCase().replace(/^anti\S+ ?/, '')}`.trim() : 'COND';
}
