import { readDesign } from '$lib/server/research/appraise/facts/design';
import { DESIGN_CLASSES } from '$lib/server/research/appraise/facts/design-model';
import { indexedClass, isHeldOut, isIndexed, readPapers, type Paper } from '../training/design-labels';
import { macroF1, majorityAnswers, type Measure } from './measure';

/**
 * Study design from title and abstract alone, as macro-F1 over six classes.
 *
 * The papers are those of the corpus that have both publication types and MeSH, and whose PMID's SHA-256 falls in the
 * held-out fifth, on which neither the weights nor the rules were fitted. A label is the first that applies of:
 * systematic review or meta-analysis, randomised trial, case report, review, animal (MeSH "Animals" without "Humans"),
 * the rest. The note gives the same figure with the papers that have types or MeSH but not both, whose labels are
 * less complete.
 */
export function measureDesign(): Measure {
  const labelled = readPapers().filter((paper) => isHeldOut(paper) && paper.types.length + paper.mesh.length > 0);
  const indexed = labelled.filter(isIndexed);
  const expected = indexed.map(indexedClass);
  const wider = macroF1(labelled.map(indexedClass), labelled.map(answer));
  return {
    name: 'Study design, macro-F1',
    value: macroF1(expected, indexed.map(answer)),
    target: 0.8,
    baseline: macroF1(expected, majorityAnswers(expected)),
    note: `${indexed.length} held-out papers; ${wider.toFixed(2)} on ${labelled.length} with the partly indexed`,
  };
}

function answer({ title, text }: Paper): string {
  const design = readDesign({ title, text });
  return DESIGN_CLASSES.find((name) => name === design) ?? 'rest';
}
