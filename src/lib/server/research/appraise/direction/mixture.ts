import type { CueFeatures } from './cue-features';
import { sigmoid, softmax } from './scores';

export const LABELS = ['higher', 'lower', 'no_difference'] as const;
export type Label = (typeof LABELS)[number];
export type Chances = Record<Label, number>;

export const HEADS = ['sentence', 'focus', 'differs', 'literal', 'subject'] as const;
export type Head = (typeof HEADS)[number];
export type Model<Features> = Record<Head, (features: Features) => number>;

/** Before any training, a cue means what it says, and says it of the intervention. */
export const LITERAL_PRIOR = 2;
export const SUBJECT_PRIOR = 1;
const MAX_READ = 4;
const MIN_SHARE = 0.05;

/** The chance of each label, given the chances that the arms differ, the cue is literal and its subject is the intervention. */
export function combine(sign: number, differs: number, literal: number, subject: number): Chances {
  const holds = literal * subject + (1 - literal) * (1 - subject);
  const up = sign > 0 ? holds : 1 - holds;
  return { higher: differs * up, lower: differs * (1 - up), no_difference: 1 - differs };
}

export function readCues<Features>(model: Model<Features>, cues: CueFeatures<Features>[]): Chances {
  const shares = softmax(cues.map((cue) => model.focus(cue.focus)));
  const chosen = shortlist(shares);
  const readings = chosen.map((index) => {
    const { sign, reading } = cues[index] as CueFeatures<Features>;
    const { differs, literal, subject } = reading();
    return combine(
      sign,
      sigmoid(model.differs(differs)),
      sigmoid(LITERAL_PRIOR + model.literal(literal)),
      sigmoid(SUBJECT_PRIOR + model.subject(subject[0]) - model.subject(subject[1])),
    );
  });
  return mix(
    readings,
    chosen.map((index) => shares[index] ?? 0),
  );
}

/** The sentences or cues worth reading, likeliest first. */
export function shortlist(shares: number[]): number[] {
  const order = [...shares.keys()].sort((a, b) => (shares[b] ?? 0) - (shares[a] ?? 0));
  return order.filter((index, rank) => rank === 0 || (rank < MAX_READ && (shares[index] ?? 0) >= MIN_SHARE));
}

export function mix(readings: Chances[], shares: number[]): Chances {
  const total = shares.reduce((sum, share) => sum + share, 0);
  const mean = (label: Label): number =>
    readings.reduce((sum, each, i) => sum + each[label] * (shares[i] ?? 0), 0) / total;
  return { higher: mean('higher'), lower: mean('lower'), no_difference: mean('no_difference') };
}

export function likeliest(chances: Chances): Label {
  return LABELS.reduce((best, label) => (chances[label] > chances[best] ? label : best));
}
