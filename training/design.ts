/**
 * Trains the study-design model: `DEEPCRITICAL_DATA=… npx tsx training/design.ts`.
 *
 * Multinomial logistic regression by full-batch gradient descent, so every run gives the same weights. The labels are
 * the US National Library of Medicine's publication types and MeSH. Few papers have those, so papers whose title names
 * their design are added at a lower weight, with the title hidden. The held-out fifth is left out of both.
 */
import { writeFileSync } from 'node:fs';
import { designFeatures } from '$lib/server/research/appraise/facts/design-features';
import { classScores, DESIGN_CLASSES, type DesignClass } from '$lib/server/research/appraise/facts/design-model';
import { hasRealData } from '../tests/support/real-data';
import { indexedClass, isHeldOut, isIndexed, readPapers, type Paper } from './design-labels';

const OUTPUT = new URL('../src/lib/server/research/appraise/facts/design-weights.json', import.meta.url);
const STEPS = 250;
const RATE = 1;
const MOMENTUM = 0.9;
const SHRINKAGE = 0.001;
const TITLE_LABEL_WEIGHT = 0.25;
const TITLE_LABELS: [DesignClass, RegExp][] = [
  ['rest', /\bprotocol\b/i],
  ['systematic_review', /systematic review|meta-analysis/i],
  ['case_report', /case report/i],
  ['review', /\b(?:a|narrative|literature) review\b/i],
  ['animal', /\bin (?:\w+ )?(?:mice|rats)\b/i],
  [
    'rest',
    /cohort study|cross-sectional|retrospective|case-control|non-?randomi[sz]ed|single-arm|in vitro|cell lines?/i,
  ],
  ['rct', /randomi[sz]ed.*(?:trial|study)\b/i],
];

interface Example {
  values: Map<string, number>;
  label: DesignClass;
  weight: number;
}

function exampleOf(paper: Paper): Example[] {
  const label = indexedClass(paper);
  if (isIndexed(paper)) return [{ values: designFeatures(paper).values, label, weight: 1 }];
  if (label !== 'rest') return [{ values: designFeatures(paper).values, label, weight: 0.5 }];
  const titled = TITLE_LABELS.find(([, pattern]) => pattern.test(paper.title))?.[0];
  if (!titled) return [];
  return [
    { values: designFeatures({ title: '', text: paper.text }).values, label: titled, weight: TITLE_LABEL_WEIGHT },
  ];
}

function train(examples: Example[]): Map<string, number[]> {
  const features = [...new Set(examples.flatMap(({ values }) => [...values.keys()]))].sort();
  const zeros = (): Map<string, number[]> => new Map(features.map((name) => [name, DESIGN_CLASSES.map(() => 0)]));
  const [weights, velocity] = [zeros(), zeros()];
  const total = examples.reduce((sum, { weight }) => sum + weight, 0);

  for (let step = 0; step < STEPS; step++) {
    for (const [name, row] of velocity) {
      row.forEach((speed, at) => (row[at] = MOMENTUM * speed + SHRINKAGE * weights.get(name)![at]!));
    }
    for (const { values, label, weight } of examples) {
      const odds = classScores(values, weights).map(Math.exp);
      const sum = odds.reduce((a, b) => a + b);
      const errors = odds.map((each, at) => ((each / sum - Number(DESIGN_CLASSES[at] === label)) * weight) / total);
      for (const [name, value] of values) {
        const row = velocity.get(name)!;
        errors.forEach((error, at) => (row[at]! += error * value));
      }
    }
    for (const [name, row] of weights) velocity.get(name)!.forEach((speed, at) => (row[at]! -= RATE * speed));
  }
  return weights;
}

if (!hasRealData) throw new Error('DEEPCRITICAL_DATA must name the folder of real data.');
const examples = readPapers()
  .filter((paper) => !isHeldOut(paper))
  .flatMap(exampleOf);
const rows = [...train(examples)].map(
  ([name, row]) => `  "${name}": [${row.map((weight) => Number(weight.toFixed(2))).join(', ')}]`,
);
writeFileSync(OUTPUT, `{\n${rows.join(',\n')}\n}\n`);
console.log(`Trained ${rows.length} features on ${examples.length} papers.`);
