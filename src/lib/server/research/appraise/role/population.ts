import { findConditions, isSymptom, isWithin } from '../../vocabulary/conditions';
import type { Mention } from '../../vocabulary/table';
import { ownPassages, within, type Reading } from '../reading';
import { POPULATION } from '../stance/outcome-cues';
import { readOutcome } from '../stance/outcomes';
import { primaryOutcome } from '../stance/primary-outcome';
import { GIVEN_FOR, HEALTHY_GROUP, IN_HEALTHY, SECOND_DIAGNOSES, STUDIED_IN } from './aim-cues';
import { ALREADY_ILL } from './intent-cues';
import { manifestationsOf } from './manifestations';
import { namesOtherComplaint } from './other-target';

const SCALE = /\S+ disease (?:\S+ )?(?:assessment|scale|study|initiative)/gi;
const FORERUNNER = /^(?:mild |pre-?(?:diabet|cancer))/;
const IN_PEOPLE = ['rct', 'systematic_review', 'observational', 'nonrandomized_trial'];

export function isInHealthyPeople(reading: Reading): boolean {
  const planned = within(reading, 'aim', 'methods');
  return (
    planned.some(({ masked }) => IN_HEALTHY.test(masked)) &&
    !reading.sentences.some(({ masked }) => /patients/.test(masked) || ALREADY_ILL.test(masked)) &&
    reading.question.intent === 'treat'
  );
}

/** The condition is an outcome, in people of whom nothing says that they had it. Anyone may have a symptom. */
export function isInOtherPeople(reading: Reading): boolean {
  const { title, question, design, record } = reading;
  if (question.intent !== 'treat' || !IN_PEOPLE.includes(design) || record.trial) return false;
  if (isSymptom(question.condition.name) || GIVEN_FOR.test(title.masked) || STUDIED_IN.test(title.masked)) return false;
  if (ownPassages(reading).some(({ masked }) => masked.search(POPULATION) >= 0)) return false;
  const who = / (?:in|among) [^:]*/.exec(title.masked)?.[0] ?? '';
  if (isSignOfTheirs(who, reading) || (!who && /COND (?:outcomes|survival|progression|recurrence)/.test(title.masked)))
    return false;
  return (
    design === 'observational' ||
    namesOtherComplaint(who, reading) ||
    (!who.includes('COND') && HEALTHY_GROUP.test(who))
  );
}

/** A search for a condition takes in its forerunners and its wider family, and those enrolled had only one of these. */
export function isOfRelatedCondition(reading: Reading): boolean {
  const { title, question, design, record, mask } = reading;
  if (!title.hasCondition || !IN_PEOPLE.includes(design) || question.intent !== 'treat') return false;
  const named = findConditions(title.text).filter(({ start, end }) => mask(title.text.slice(start, end)) === 'COND');
  const enrolled = [title, ...within(reading, 'methods')]
    .map(({ text }) => text)
    .concat(record.trial?.conditions ?? []);
  const isAsked = ({ concept }: Mention): boolean => isWithin(concept.name, question.condition.name);
  const isShortOfIt = ({ concept }: Mention): boolean =>
    FORERUNNER.test(concept.name) || isWithin(question.condition.name, concept.name);
  return named.some(isShortOfIt) && !findConditions(enrolled.join('\n').replace(SCALE, '')).some(isAsked);
}

/** Suicidal thoughts are part of depression, so people with that are no other people. */
function isSignOfTheirs(who: string, { question }: Reading): boolean {
  return findConditions(who).some(({ concept }) => manifestationsOf(concept).bad.test(question.condition.name));
}

/** "In patients with gout and the condition", where nothing shows that it is the condition which is measured. */
export function isSecondDiagnosis(reading: Reading): boolean {
  const { masked } = reading.title;
  const first = SECOND_DIAGNOSES.map((pattern) => pattern.exec(masked)).find(
    (match) => match?.[1] && namesOtherComplaint(match[1], reading) && masked.indexOf('COND') >= match.index,
  );
  if (!first) return false;
  const signs = manifestationsOf(reading.question.condition);
  const measured = [masked.slice(0, first.index), primaryOutcome(reading)?.replace(POPULATION, '') ?? ''];
  return !measured.some(
    (phrase) => readOutcome(phrase, signs).bearing === 'own' || /outcomes|mortality|death/.test(phrase),
  );
}
