import { z } from 'zod';
import type { Design } from '$lib/domain/evidence';
import { LABELS, type Label } from './direction/mixture';
import { type Direction, readDirection } from './direction/read-direction';
import { readDesign } from './facts/design';
import { readParticipants } from './facts/participants';

const text = z.string({ error: ({ input }) => (input === undefined ? 'is missing' : 'must be text') });
const name = text.trim().min(1, 'must not be empty');
/** Reference managers leave out, or write null for, a title or an abstract that a record lacks. */
const optionalText = text.nullish();

const studySchema = z
  .object({ title: optionalText, abstract: optionalText }, 'must be an object with a title and an abstract')
  .refine(({ title, abstract }) => title !== undefined || abstract !== undefined, 'needs a title or an abstract')
  .transform(({ title, abstract }) => ({ title: title ?? '', abstract: abstract ?? '' }));

export const comparisonInputSchema = z.object(
  {
    intervention: name,
    comparator: name,
    outcome: name,
    studies: z.array(studySchema, 'must be a list of studies'),
  },
  'must be an object with intervention, comparator, outcome and studies',
);
export type ComparisonInput = z.infer<typeof comparisonInputSchema>;

export type Answer = Label | 'uncertain' | 'insufficient';

export interface Comparison {
  answer: Answer;
  studies: { design: Design; direction: Direction; quote: string }[];
}

/** `compareStudies`, or a model's stand-in for it. */
export type Compare = (input: ComparisonInput) => Comparison | Promise<Comparison>;

/** What the weighing needs to know of a study, whoever has read it. */
export interface StudyReading {
  design: Design;
  direction: Direction;
  confidence: number;
  /** How squarely it bears on the question, from 0 to 1; 1 where not given. */
  directness?: number;
  participants?: number;
}

const DESIGN_WEIGHTS: Record<Design, number> = {
  systematic_review: 1.5,
  rct: 1,
  nonrandomized_trial: 0.35,
  observational: 0.2,
  review: 0.1,
  other: 0.1,
  case_report: 0.03,
  animal: 0.03,
  in_vitro: 0.01,
  protocol: 0,
};
const USUAL_SIZE = 100;
/** Beyond this, bias limits a study more than chance does. */
const AMPLE_SIZE = 3000;
/** Each further study on a side adds this share of what the one before could, so numbers never outweigh quality. */
const CORROBORATION = 0.5;
/** A study that finds no difference may only have been too small to see one, so it says less than one that does. */
const NULL_WEIGHT = 0.5;
/** Sides within this ratio of each other are of like weight. */
const LIKE_WEIGHT = 0.75;

/** Reads each study, then weighs them into one answer. */
export function compareStudies({ studies, ...ask }: ComparisonInput): Comparison {
  const readings = studies.map(({ title, abstract }) => {
    const study = { title, text: abstract };
    return { design: readDesign(study), participants: readParticipants(study), ...readDirection(study, ask) };
  });
  return {
    answer: weighStudies(readings),
    studies: readings.map(({ design, direction, quote }) => ({ design, direction, quote })),
  };
}

export function weighStudies(readings: StudyReading[]): Answer {
  const weight = (label: Label): number =>
    readings
      .filter(({ direction }) => direction === label)
      .map(studyWeight)
      .sort((a, b) => b - a)
      .reduce((sum, each, rank) => sum + each * CORROBORATION ** rank, 0);
  const best = LABELS.reduce((leader, label) => (weight(label) > weight(leader) ? label : leader));
  if (weight(best) === 0) return 'insufficient';
  const [higher, lower] = [weight('higher'), weight('lower')];
  const opposed = Math.min(higher, lower) >= weight(best) * LIKE_WEIGHT;
  return opposed ? 'uncertain' : best;
}

function studyWeight({ design, direction, confidence, directness = 1, participants }: StudyReading): number {
  const size = Math.sqrt(Math.min(participants || USUAL_SIZE, AMPLE_SIZE) / USUAL_SIZE);
  const finding = direction === 'no_difference' ? NULL_WEIGHT : 1;
  return DESIGN_WEIGHTS[design] * size * finding * confidence * directness;
}
