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

const MAX_OUTCOMES = 8;
const MAX_ROWS = 8;

function toNumber(text: string | undefined): number | undefined {
  const value = text?.trim() ? Number(text.replace(/,(?=\d{3})/g, '')) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

/** The rows of an outcome's table: one for a plain outcome, more where it is split by visit, category or subgroup. */
function rowsOf(outcome: Outcome): { name: string; groups: PostedResult['groups'] }[] {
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

function describeAnalysis(analysis: Analysis): string {
  const { paramType = 'estimate', paramValue, ciPctValue, ciLowerLimit, ciUpperLimit, pValue } = analysis;
  const level = ciPctValue ? `${ciPctValue}% ` : '';
  const interval = ciLowerLimit && ciUpperLimit ? ` (${level}CI ${ciLowerLimit} to ${ciUpperLimit})` : '';
  const test = /^(?:NON_INFERIORITY|EQUIVALENCE)/.test(analysis.nonInferiorityType ?? '');
  return [
    paramValue && `${paramType} ${paramValue}${interval}`,
    pValue && `p${/^[<>=≤≥]/.test(pValue) ? '' : '='}${pValue}`,
    test && (paramValue || pValue) && 'a test of non-inferiority or equivalence',
  ]
    .filter(Boolean)
    .join(', ');
}

function readOutcome(outcome: Outcome): PostedResult | undefined {
  const rows = rowsOf(outcome);
  if (!rows.length) return undefined;
  // The registry does not say which row an analysis belongs to, and of several none is the outcome's own.
  const analysis = rows.length === 1 && outcome.analyses.length === 1 ? outcome.analyses[0] : undefined;
  const compared = outcome.groups.filter(({ id }) => analysis?.groupIds.includes(id)).map(({ title }) => title);
  const measure = [outcome.paramType?.toLowerCase().replaceAll('_', ' '), outcome.unitOfMeasure, outcome.timeFrame];
  const table = rows.slice(0, MAX_ROWS).map(({ name, groups }) => {
    const cells = groups.map(({ label, value, participants: n }) => `${label} ${value}${n ? ` (n=${n})` : ''}`);
    return `${name ? `${name}: ` : ''}${cells.join(' vs ')}`;
  });
  const tested = analysis && describeAnalysis(analysis);
  const parts = [
    ...table,
    rows.length > MAX_ROWS && `and ${rows.length - MAX_ROWS} more rows`,
    tested && (outcome.groups.length > 2 && compared.length ? `${compared.join(' vs ')}: ${tested}` : tested),
  ];
  const about = measure.some(Boolean) ? ` (${measure.filter(Boolean).join(', ')})` : '';
  const value = toNumber(analysis?.paramValue);
  return {
    outcome: oneLine(outcome.title),
    quote: oneLine(`POSTED RESULT: ${outcome.title}${about}: ${parts.filter(Boolean).join('; ')}.`),
    groups: rows.length === 1 ? rows[0].groups : [],
    pValue: analysis?.pValue,
    estimate:
      analysis && value !== undefined
        ? {
            type: analysis.paramType ?? '',
            value,
            low: toNumber(analysis.ciLowerLimit),
            high: toNumber(analysis.ciUpperLimit),
          }
        : undefined,
  };
}

/** The primary outcomes among a trial's posted measures. The rest, which are the bulk, are not even checked. */
export function readPostedResults(measures: unknown[]): PostedResult[] {
  return measures
    .filter((measure) => (measure as { type?: unknown } | null)?.type === 'PRIMARY')
    .flatMap((measure) => {
      const outcome = outcomeSchema.safeParse(measure).data;
      return (outcome && readOutcome(outcome)) ?? [];
    })
    .slice(0, MAX_OUTCOMES);
}
