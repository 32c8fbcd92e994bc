// Trains the reader of direction on Evidence Inference 2.0 (DeYoung et al., 2020; MIT licence).
//   DEEPCRITICAL_DATA=FOLDER npx tsx training/direction/train.ts [--cross-validate]
import { writeFileSync } from 'node:fs';
import { likeliest } from '$lib/server/research/appraise/direction/mixture';
import { WEIGHT_UNIT } from '$lib/server/research/appraise/direction/scores';
import { readLabelled } from '../../eval/data';
import { macroF1 } from '../../eval/measure';
import { buildExamples, byHead } from './examples';
import { fit, predict } from './fit';

const FOLDS = 5;
/** Weights nearer to zero than this many units change nothing, and are left out. */
const MIN_WEIGHT = 5;
const WEIGHTS = new URL('../../src/lib/server/research/appraise/direction/weights.json', import.meta.url);
const CREDIT =
  'Trained by training/direction/train.ts on the training split of Evidence Inference 2.0 (DeYoung, Lehman, Nye, Marshall and Wallace, BioNLP 2020; MIT licence).';

const folder = process.env.DEEPCRITICAL_DATA;
if (!folder) {
  console.error('DEEPCRITICAL_DATA must name the folder that holds eval/evidence-inference-train.jsonl.gz.');
  process.exit(1);
}
const { examples, features } = buildExamples(readLabelled(folder, 'evidence-inference-train'));

if (process.argv.includes('--cross-validate')) {
  const results = Array.from({ length: FOLDS }, (_, fold) => {
    const weights = fit(
      examples.filter(({ article }) => article % FOLDS !== fold),
      features,
    );
    const held = examples.filter(({ article, swapped }) => article % FOLDS === fold && !swapped);
    return held.map((example) => ({ label: example.label, ...predict(weights, example) }));
  }).flat();
  const score = macroF1(
    results.map(({ label }) => label),
    results.map(({ chances }) => likeliest(chances)),
  );
  const found = results.filter(({ foundMarked }) => foundMarked).length / results.length;
  console.log(`Macro-F1 ${score.toFixed(3)}; the marked sentence ranks first in ${(found * 100).toFixed(1)}%.`);
} else {
  const weights = fit(examples, features);
  const heads = byHead((head) => {
    const entries = features[head].map((name, id) => [name, Math.round(weights[head][id]! / WEIGHT_UNIT)] as const);
    return Object.fromEntries(entries.filter(([, weight]) => Math.abs(weight) >= MIN_WEIGHT));
  });
  writeFileSync(WEIGHTS, `${JSON.stringify({ credit: CREDIT, heads })}\n`);
  console.log(`Wrote ${WEIGHTS.pathname}`);
}
