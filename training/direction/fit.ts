import type { CueFeatures } from '$lib/server/research/appraise/direction/cue-features';
import {
  type Chances,
  combine,
  type Head,
  type Label,
  LITERAL_PRIOR,
  mix,
  readCues,
  shortlist,
  SUBJECT_PRIOR,
} from '$lib/server/research/appraise/direction/mixture';
import { sigmoid, softmax } from '$lib/server/research/appraise/direction/scores';
import { byHead, type Example } from './examples';
import { Learner, seededRandom, type Settings, total } from './learner';

type Learners = Record<Head, Learner>;

const PLAN = {
  epochs: 8,
  /** How much a sentence that the doctors did not mark may explain the label, beside one that they did. */
  unmarked: 0.2,
  settings: byHead((): Settings => ({ rate: 0.11, dropout: 0.2, decay: 0.05, damping: 0.5 })),
};

/** Maximises the chance of each label, summed over the sentences and cues that could have stated it. */
export function fit(examples: Example[], features: Record<Head, string[]>, plan = PLAN): Record<Head, Float64Array> {
  const random = seededRandom(1);
  const learners = byHead((head) => new Learner(features[head].length, plan.settings[head], random));
  for (let epoch = 0; epoch < plan.epochs; epoch++) {
    const order = examples.map((example) => ({ example, key: random() })).sort((a, b) => a.key - b.key);
    for (const { example } of order) learnExample(learners, example, plan.unmarked);
  }
  return byHead((head) => learners[head].settled());
}

function learnExample(learners: Learners, { sentences, label }: Example, unmarked: number): void {
  const ranks = sentences.map(({ features }) => learners.sentence.run(features));
  const shares = softmax(ranks.map(({ score }) => score));
  const readings = sentences.map(({ cues, marked }, i) =>
    marked || shares[i]! > 0.15 ? readForLabel(learners, cues, label) : undefined,
  );
  const joint = readings.map(
    (reading, i) => (reading?.chance ?? 0) * shares[i]! * (sentences[i]!.marked ? 1 : unmarked),
  );
  const chance = joint.reduce((sum, value) => sum + value, 0);
  if (chance === 0) return;
  ranks.forEach((rank, i) => rank.learn(shares[i]! - joint[i]! / chance));
  readings.forEach((reading, i) => reading?.learn(joint[i]! / chance));
}

function readForLabel(learners: Learners, cues: CueFeatures<Int32Array>[], label: Label) {
  const focuses = cues.map((cue) => learners.focus.run(cue.focus));
  const shares = softmax(focuses.map(({ score }) => score));
  const readings = cues.map((cue) => readCue(learners, cue, label));
  const chance = readings.reduce((sum, reading, i) => sum + reading.chance * shares[i]!, 1e-9);
  const learn = (weight: number): void =>
    readings.forEach((reading, i) => {
      const blame = (reading.chance * shares[i]!) / chance;
      focuses[i]!.learn(weight * (shares[i]! - blame));
      reading.learn(weight * blame);
    });
  return { chance, learn };
}

function readCue(learners: Learners, cue: CueFeatures<Int32Array>, label: Label) {
  const features = cue.reading();
  const differs = learners.differs.run(features.differs);
  const literal = learners.literal.run(features.literal);
  const [first, second] = [learners.subject.run(features.subject[0]), learners.subject.run(features.subject[1])];
  const d = sigmoid(differs.score);
  const l = sigmoid(LITERAL_PRIOR + literal.score);
  const s = sigmoid(SUBJECT_PRIOR + first.score - second.score);
  const chance = combine(cue.sign, d, l, s)[label] + 1e-9;
  const learn = (weight: number): void => {
    differs.learn(weight * (d - Number(label !== 'no_difference')));
    if (label === 'no_difference') return;
    literal.learn(weight * (l - (l * combine(cue.sign, d, 1, s)[label]) / chance));
    const slope = weight * (s - (s * combine(cue.sign, d, l, 1)[label]) / chance);
    first.learn(slope);
    second.learn(-slope);
  };
  return { chance, learn };
}

export function predict(
  weights: Record<Head, Float64Array>,
  { sentences }: Example,
): { chances: Chances; foundMarked: boolean } {
  const model = byHead((head) => (ids: Int32Array) => total(weights[head], ids));
  const shares = softmax(sentences.map(({ features }) => model.sentence(features)));
  const chosen = shortlist(shares);
  const readings = chosen.map((i) => readCues(model, sentences[i]!.cues));
  return {
    chances: mix(
      readings,
      chosen.map((i) => shares[i]!),
    ),
    foundMarked: sentences[chosen[0]!]?.marked ?? false,
  };
}
