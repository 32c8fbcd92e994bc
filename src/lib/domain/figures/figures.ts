import type { Run } from '../run';
import type { Figure } from './drawing';
import { evidenceMap } from './evidence-map';
import { forestPlot } from './forest-plot';
import { mechanismDiagram } from './mechanism-diagram';
import { subjectsOf } from './studies';

export { FIGURE_CSS, figureToSvg } from './svg';

const DOCUMENT_WIDTH = 680;

/** A finished report's figures, laid out for a width in pixels. One with nothing to show is left out. */
export function figuresOf(run: Run, width = DOCUMENT_WIDTH): Figure[] {
  if (!run.report || !run.assessments.length) return [];
  const subjects = subjectsOf(run);
  return [
    evidenceMap(subjects, width),
    forestPlot(subjects, width),
    mechanismDiagram(run.report.hypotheses, run.evidence, width),
  ].filter((figure) => figure !== undefined);
}
