import { z } from 'zod';
import type { PostedResult } from '$lib/domain/evidence';
import { listOf, maybeText } from '../records/lenient';
import { oneLine } from '../records/markup';

const valueSchema = z.object({ groupId: z.string(), value: z.string() });
const denominatorsSchema = listOf(z.object({ units: maybeText, counts: listOf(valueSchema) }));
const analysisSchema = z.object({
  groupIds: listOf(z.string()),
  nonInferiorityType: maybeText,
  pValue: maybeText,
  paramType: maybeText,
  paramValue: maybeText,
  ciPctValue: maybeText,
  ciLowerLimit: maybeText,
  ciUpperLimit: maybeText,
});
const outcomeSchema = z.object({
  title: z.string(),
  paramType: maybeText,
  unitOfMeasure: maybeText,
  timeFrame: maybeText,
  groups: listOf(z.object({ id: z.string(), title: z.string() })),
  denoms: denominatorsSchema,
  classes: listOf(
    z.object({
      title: maybeText,
      denoms: denominatorsSchema,
      categories: listOf(z.object({ title: maybeText, measurements: listOf(valueSchema) })),
    }),
  ),
  analyses: listOf(analysisSchema),
});
type Outcome = z.infer<typeof outcomeSchema>;
type Analysis = z.infer<typeof analysisSchema>;
type Row = { name: string; groups: PostedResult['groups'] };

const MAX_RESULTS = 12;
const MAX_ROWS = 8;

function toNumber(text: string | undefined): number | undefined {
  const value = text?.trim() ? Number(text.replace(/,(?=\d{3})/g, '')) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

/** The rows of an outcome's table: one for a plain outcome, more where it is split by visit, category or subgroup. */
function rowsOf(outcome: Outcome): Row[] {
  const rows = outcome.classes.flatMap(({ title, denoms, categories }) => {
    const counts = [...denoms, ...outcome.denoms].find(({ units }) => /^participants$/i.test(units ?? ''))?.counts;
    return categories.map((category) => ({
      name: [title, category.title].filter(Boolean).join(', '),
      groups: outcome.groups.flatMap(({ id, title: label }) => {
        const value = category.measurements.find(({ groupId }) => groupId === id)?.value;
        const participants = toNumber(counts?.find(({ groupId }) => groupId === id)?.value);
        return value === undefined ? [] : [{ label: oneLine(label), value, participants }];
      }),
    }));
  });
  return rows.filter(({ groups }) => groups.length);
}

const testsSameness = ({ nonInferiorityType = '' }: Analysis): boolean =>
  /^(?:NON_INFERIORITY|EQUIVALENCE)/.test(nonInferiorityType);

function describeAnalysis(analysis: Analysis): string {
  const { paramType = 'estimate', paramValue, ciPctValue, ciLowerLimit, ciUpperLimit, pValue } = analysis;
  const level = ciPctValue ? `${ciPctValue}% ` : '';
  const interval = ciLowerLimit && ciUpperLimit ? ` (${level}CI ${ciLowerLimit} to ${ciUpperLimit})` : '';
  return [
    paramValue && `${paramType} ${paramValue}${interval}`,
    pValue && `p${/^[<>=≤≥]/.test(pValue) ? '' : '='}${pValue}`,
    testsSameness(analysis) && 'in a test of non-inferiority or equivalence',
  ]
    .filter(Boolean)
    .join(', ');
}

function describeRow({ name, groups }: Row): string {
  const cells = groups.map(({ label, value, participants: n }) => `${label} ${value}${n ? ` (n=${n})` : ''}`);
  return `${name ? `${name}: ` : ''}${cells.join(' vs ')}`;
}

function readEstimate(analysis: Analysis): PostedResult['estimate'] {
  const value = toNumber(analysis.paramValue);
  const [low, high] = [toNumber(analysis.ciLowerLimit), toNumber(analysis.ciUpperLimit)];
  return value === undefined ? undefined : { type: analysis.paramType ?? '', value, low, high };
}

function toResult(outcome: Outcome, analysis?: Analysis): PostedResult | undefined {
  const compared = outcome.groups.filter(({ id }) => analysis?.groupIds.includes(id));
  const rows = rowsOf(compared.length > 1 ? { ...outcome, groups: compared } : outcome);
  const [firstRow] = rows;
  if (!firstRow) return undefined;
  const measure = [outcome.paramType?.toLowerCase().replaceAll('_', ' '), outcome.unitOfMeasure, outcome.timeFrame];
  const about = measure.some(Boolean) ? ` (${measure.filter(Boolean).join(', ')})` : '';
  const parts = [
    ...rows.slice(0, MAX_ROWS).map(describeRow),
    rows.length > MAX_ROWS && `and ${rows.length - MAX_ROWS} more rows`,
    analysis && describeAnalysis(analysis),
  ];
  return {
    outcome: oneLine(outcome.title),
    quote: oneLine(`POSTED RESULT: ${outcome.title}${about}: ${parts.filter(Boolean).join('; ')}.`),
    groups: rows.length === 1 ? firstRow.groups : [],
    // A small p in a test of sameness would be read as a difference.
    pValue: analysis && !testsSameness(analysis) ? analysis.pValue : undefined,
    estimate: analysis && readEstimate(analysis),
  };
}

/**
 * A result for each comparison of groups, from its first analysis. An outcome split by visit or subgroup keeps no
 * analysis, because the registry does not say which part each belongs to.
 */
function readOutcome(outcome: Outcome): PostedResult[] {
  const comparisons = new Map<string, Analysis>();
  for (const analysis of outcome.classes.length === 1 ? outcome.analyses : []) {
    const groups = analysis.groupIds.toSorted().join();
    if ((analysis.pValue || analysis.paramValue) && !comparisons.has(groups)) comparisons.set(groups, analysis);
  }
  const analyses = comparisons.size ? [...comparisons.values()] : [undefined];
  return analyses.flatMap((analysis) => toResult(outcome, analysis) ?? []);
}

/** The primary outcomes among a trial's posted measures. The rest, which are the bulk, are not even checked. */
export function readPostedResults(measures: unknown[]): PostedResult[] {
  return measures
    .filter((measure) => (measure as { type?: unknown } | null)?.type === 'PRIMARY')
    .flatMap((measure) => {
      const outcome = outcomeSchema.safeParse(measure).data;
      return outcome ? readOutcome(outcome) : [];
    })
    .slice(0, MAX_RESULTS);
}
