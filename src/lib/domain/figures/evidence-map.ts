import { counted } from '../words';
import { isStruck, designSchema, type Appraised, type Design, type Stance } from '../evidence';
import { DESIGN_LABELS, STANCE_LABELS } from '../labels';
import { BOLD, CENTRED, gap, ink, line, LINE_HEIGHT, mark, MUTED, NARROW, paragraph, shape } from './drawing';
import { stack, target, text, widthOf, type Band, type Figure, type Ink, type Shape } from './drawing';
import { carriesWeight, STANCE_INKS, studyFacts, studyName, type Subject } from './studies';

const STANCES: Stance[] = ['benefit', 'no_effect', 'harm'];
const FEWEST_STUDIES = 2;
const KEY_SIZES = [10, 100, 1000, 10_000];
const SMALLEST_TARGET = 20;
const PADDING = 6;
const STRIP = 20;

interface Grid {
  width: number;
  left: number;
  column: number;
}

export function evidenceMap(subjects: Subject[], width: number): Figure | undefined {
  const all = subjects.flatMap(({ records }) => records);
  const drawn = all.filter(carriesWeight);
  if (drawn.length < FEWEST_STUDIES) return undefined;

  const left = width < NARROW ? 0 : 150;
  const grid = { width, left, column: (width - left) / STANCES.length };
  const bands = subjects.flatMap(({ name, records }) => [
    ...(name ? [gap(10), paragraph(name, width, BOLD)] : []),
    ...byDesign(records).flatMap(([design, studies]) => row(design, studies, grid)),
  ]);
  const scope = subjects[0]?.name ? 'The leading candidates. ' : '';
  return {
    id: 'evidence-map',
    title: 'Evidence map',
    caption:
      `${scope}Each mark is a study that tests the drug, placed by its design and what it found. The verdict weighs ` +
      `studies and does not count marks, and a review may contain the trials below it.${leftOut(all)}`,
    description: subjects.map(describe).join(' '),
    drawing: { width, ...stack([header(grid), ...bands, key(drawn, width)]) },
  };
}

function byDesign(records: Appraised[]): [Design, Appraised[]][] {
  const drawn = records.filter(carriesWeight);
  return designSchema.options
    .map((design): [Design, Appraised[]] => [design, drawn.filter(({ appraisal }) => appraisal.design === design)])
    .filter(([, studies]) => studies.length);
}

function header({ left, column }: Grid): Band {
  const shapes = STANCES.map((stance, at) =>
    text(STANCE_LABELS[stance], left + (at + 0.5) * column, 0, { ...BOLD, ...CENTRED, fill: ink(STANCE_INKS[stance]) }),
  );
  return { height: LINE_HEIGHT + PADDING, shapes };
}

/** Where there is no room for a margin, the design is named above its cells. */
function row(design: Design, studies: Appraised[], { width, left, column }: Grid): Band[] {
  const cells = STANCES.map((stance) =>
    inLines(
      studies.filter(({ appraisal }) => appraisal.stance === stance).sort((a, b) => sizeOf(b) - sizeOf(a)),
      column - 4,
    ),
  );
  const heights = cells.map((lines) => sum(lines.map(([largest]) => (largest ? boxOf(largest) : 0))));
  const height = Math.max(...heights) + 2 * PADDING;
  const shapes: Shape[] = [];
  cells.forEach((lines, at) => {
    if (left || at) shapes.push(line(left + at * column, 0, left + at * column, height, 'line'));
    let top = (height - (heights[at] ?? 0)) / 2;
    for (const members of lines) {
      const tallest = Math.max(...members.map(boxOf));
      let x = left + at * column + (column - sum(members.map(boxOf))) / 2;
      for (const study of members) {
        shapes.push(studyMark(study, x + boxOf(study) / 2, top + tallest / 2));
        x += boxOf(study);
      }
      top += tallest;
    }
  });
  const label = DESIGN_LABELS[design];
  if (left)
    return [
      { height, shapes: [line(0, 0, width, 0, 'line'), text(label, 0, (height - LINE_HEIGHT) / 2, MUTED), ...shapes] },
    ];
  const strip = shape('rect', { width, height: STRIP, rx: 4, fill: ink('sunken') });
  return [
    { height: STRIP, shapes: [strip, text(label, PADDING, 2, MUTED)] },
    { height, shapes },
  ];
}

function inLines(studies: Appraised[], room: number): Appraised[][] {
  const lines: Appraised[][] = [];
  for (const study of studies) {
    const last = lines.at(-1);
    if (last && sum([...last, study].map(boxOf)) <= room) last.push(study);
    else lines.push([study]);
  }
  return lines;
}

function studyMark(study: Appraised, x: number, y: number): Shape {
  const { stance, quote } = study.appraisal;
  const box = boxOf(study);
  return mark(`${studyName(study)}. ${studyFacts(study)}. ${STANCE_LABELS[stance]}`, { evidenceId: study.id, quote }, [
    target(x - box / 2, y - box / 2, box, box),
    dot(x, y, sizeOf(study), STANCE_INKS[stance], isProvisional(study)),
  ]);
}

function dot(x: number, y: number, size: number, colour: Ink, hollow = false): Shape {
  const look = { fill: ink(colour), 'fill-opacity': hollow ? 0 : 0.55, stroke: ink(colour), 'stroke-width': 1.25 };
  return size
    ? shape('circle', { cx: x, cy: y, r: radius(size), ...look })
    : shape('rect', { x: x - 3.5, y: y - 3.5, width: 7, height: 7, ...look });
}

function key(drawn: Appraised[], width: number): Band {
  const entries: [label: string, size: number, hollow?: boolean][] = KEY_SIZES.map((size) => [
    size === KEY_SIZES.at(-1) ? counted(size, 'participant') : size.toLocaleString('en-GB'),
    size,
  ]);
  if (drawn.some((study) => !sizeOf(study))) entries.push(['No number read', 0]);
  if (drawn.some(isProvisional)) entries.push(['Preprint or under concern', 100, true]);
  const shapes = [line(0, 0, width, 0, 'line')];
  let [x, y] = [1, 24];
  for (const [label, size, hollow] of entries) {
    const across = 2 * radius(size);
    if (x + across + widthOf(label) > width) [x, y] = [1, y + 28];
    shapes.push(dot(x + across / 2, y, size, 'muted', hollow), text(label, x + across + 5, y - 8, MUTED));
    x += across + widthOf(label) + 16;
  }
  return { height: y + 16, shapes: [shape('g', { 'aria-hidden': 'true' }, shapes)] };
}

function leftOut(records: Appraised[]): string {
  const reasons = records.filter((record) => !carriesWeight(record)).map(whyLeftOut);
  const counts = [...new Set(reasons)].map((why) => `${reasons.filter((each) => each === why).length} ${why}`);
  return counts.length ? ` Left out, as they carry no weight: ${counts.join('; ')}.` : '';
}

function whyLeftOut(record: Appraised): string {
  const { excluded, stance, design } = record.appraisal;
  if (excluded) return 'excluded by the reader';
  if (isStruck(record)) return 'retracted or withdrawn';
  if (stance === 'unclear' || design === 'protocol' || record.source === 'web') return 'with no clear result';
  if (design === 'review' || design === 'other') return 'narrative or of unknown design';
  return 'counted through another report';
}

function describe({ name, records }: Subject): string {
  const rows = byDesign(records).map(([design, studies]) => {
    const counts = STANCES.flatMap((stance) => {
      const count = studies.filter(({ appraisal }) => appraisal.stance === stance).length;
      return count ? [`${STANCE_LABELS[stance].toLowerCase()} ${count}`] : [];
    });
    return `${DESIGN_LABELS[design]}: ${counts.join(', ')}.`;
  });
  return [...(name ? [`${name}.`] : []), ...rows].join(' ');
}

/** Studies run from a handful of people to millions, so the radius grows with the logarithm. */
const radius = (size: number): number => Math.min(17, Math.max(3.5, 3.2 * Math.log10(size || 1) + 0.5));
const sizeOf = ({ appraisal }: Appraised): number => Math.max(0, appraisal.participants ?? 0);
const boxOf = (study: Appraised): number => Math.max(SMALLEST_TARGET, 2 * radius(sizeOf(study)) + 4);
const isProvisional = ({ flags }: Appraised): boolean => flags.includes('preprint') || flags.includes('concern');
const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
