import { counted } from '../words';
import { isRatio, effectSchema, type Effect } from '../evidence';
import { axisFor } from './axis';
import { BOLD, gap, MUTED, paragraph, stack, type Band, type Figure } from './drawing';
import { axisBand, pooledLabel, pooledRow, resultLabel, resultRow } from './forest-rows';
import { poolsOf, type Pool, type Result } from './pools';
import { carriesWeight, type Subject } from './studies';

interface Panel {
  subject: string;
  measure: Effect['measure'];
  pools: Pool[];
  singles: Result[];
}

const HEADINGS: Record<Effect['measure'], string> = {
  HR: 'Hazard ratio',
  RR: 'Risk or rate ratio',
  OR: 'Odds ratio',
  MD: 'Mean difference',
  SMD: 'Standardised mean difference',
};
const FEWEST_ROWS = 2;
const MOST_UNPOOLED = 12;
/** Under this, a record's estimate is often for another arm, drug or population. */
const LEAST_DIRECTNESS = 0.6;

export function forestPlot(subjects: Subject[], width: number): Figure | undefined {
  const read = subjects.map(resultsOf);
  const panels = subjects.flatMap(({ name }, at) =>
    panelsOf(name, read[at] ?? [], Math.ceil(MOST_UNPOOLED / read.filter(({ length }) => length).length)),
  );
  const pools = panels.flatMap(({ pools }) => pools);
  const shown = [...pools.flatMap(({ members }) => members), ...panels.flatMap(({ singles }) => singles)];
  if (shown.length < FEWEST_ROWS) return undefined;

  const weighed = subjects.flatMap(({ records }) => records).filter(carriesWeight).length;
  const caption = [
    `Estimates from ${shown.length} of the ${counted(weighed, 'study', 'studies')} that carry weight:`,
    read.flat().length > shown.length ? 'the weightiest of those' : 'those',
    'that bear directly on the question and whose abstract gives a readable interval.',
    'The upright line is no effect. Which side of it is good depends on the outcome, so each row says what was found.',
    pools.length
      ? 'A diamond pools separately registered randomised trials with the same measure and outcome (random effects). ' +
        'It is exploratory, not a systematic review: patients and doses may differ, trials may be missing, and I² is ' +
        'unreliable with few trials.'
      : 'Nothing is pooled: no two independent randomised trials here could be shown to share a measure and an outcome.',
  ];
  return {
    id: 'forest-plot',
    title: 'Forest plot',
    caption: caption.join(' '),
    description: `${[...shown.map(resultLabel), ...pools.map(pooledLabel)].join('. ')}.`,
    drawing: { width, ...stack(panels.flatMap((panel, at) => [gap(at ? 16 : 0), ...panelBands(panel, width)])) },
  };
}

function resultsOf({ records }: Subject): Result[] {
  return records.filter(carriesWeight).flatMap((study) => {
    const { effect, directness } = study.appraisal;
    return effect && directness >= LEAST_DIRECTNESS && canBeDrawn(effect) ? [{ study, effect }] : [];
  });
}

function canBeDrawn({ measure, value, low, high }: Effect): boolean {
  return low < high && low <= value && value <= high && (!isRatio(measure) || (low >= 0 && value > 0));
}

function panelsOf(subject: string, results: Result[], mostUnpooled: number): Panel[] {
  const pools = poolsOf(results);
  const singles = results.filter((each) => !pools.some(({ members }) => members.includes(each))).slice(0, mostUnpooled);
  return effectSchema.shape.measure.options
    .map((measure) => ({
      subject,
      measure,
      pools: pools.filter(({ pooled }) => pooled.measure === measure),
      singles: singles.filter(({ effect }) => effect.measure === measure),
    }))
    .filter((panel) => panel.pools.length || panel.singles.length);
}

function panelBands({ subject, measure, pools, singles }: Panel, width: number): Band[] {
  const results = [...pools.flatMap(({ members }) => members), ...singles];
  const [first, ...rest] = [...results.map(({ effect }) => effect), ...pools.map(({ pooled }) => pooled)];
  if (!first) return [];
  const axis = axisFor([first, ...rest]);
  // Mean differences are in their own units, so unpooled ones share only their zero.
  const ownScales = measure === 'MD' && pools.length + singles.length > 1;
  const note = ownScales ? ' (each outcome on its own scale)' : isRatio(measure) ? ' (log scale)' : '';
  const pooledBands = pools.flatMap((pool) => {
    const shared = ownScales ? axisFor([pool.pooled, ...pool.members.map(({ effect }) => effect)]) : axis;
    return [...pool.members.map((member) => resultRow(member, shared, width)), pooledRow(pool, shared, width)];
  });
  return [
    paragraph(`${subject && `${subject} · `}${HEADINGS[measure]}${note}`, width, BOLD),
    ...pooledBands,
    ...(pools.length && singles.length ? [gap(8), paragraph('Not pooled', width, { ...BOLD, ...MUTED })] : []),
    ...singles.map((single) => resultRow(single, ownScales ? axisFor([single.effect]) : axis, width)),
    axisBand(ownScales ? { ...axis, ticks: [0] } : axis, width),
  ];
}
