import type { Evidence } from '$lib/domain/evidence';
import { DESIGN_LABELS, SOURCE_LABELS, STANCE_LABELS } from '$lib/domain/labels';
import { sizeOf, stanceOf, strongestFirst } from './record-facts';

export type Facet = 'source' | 'design' | 'stance' | 'year';
export type Filter = Partial<Record<Facet, string>>;

type Reading = { label: string; of: (record: Evidence) => string[]; order?: string[] };

const NO_STANCE = 'Not a test of the drug';
const UNDATED = 'Undated';
const yearOf = ({ date }: Evidence): number | undefined => (date ? Number(date.slice(0, 4)) : undefined);

/** A record that several sources returned belongs to each of them. */
export const FACETS: Record<Facet, Reading> = {
  source: {
    label: 'Source',
    of: ({ source, foundIn = [] }) => [...new Set([source, ...foundIn])].map((name) => SOURCE_LABELS[name]),
    order: Object.values(SOURCE_LABELS),
  },
  design: {
    label: 'Design',
    of: ({ appraisal }) => [DESIGN_LABELS[appraisal?.design ?? 'other']],
    order: Object.values(DESIGN_LABELS),
  },
  stance: {
    label: 'Stance',
    of: (record) => {
      const stance = stanceOf(record);
      return [stance ? STANCE_LABELS[stance] : NO_STANCE];
    },
    order: [...Object.values(STANCE_LABELS), NO_STANCE],
  },
  year: { label: 'Year', of: (record) => [String(yearOf(record) ?? UNDATED)] },
};

const rank = (facet: Facet, value = ''): number => FACETS[facet].order?.indexOf(value) ?? -(Number(value) || 0);
const by = (facet: Facet) => (record: Evidence) => rank(facet, FACETS[facet].of(record)[0]);

/** The lowest key comes first, and among equals the strongest. */
export const SORTS = {
  weight: { label: 'Strongest first', key: () => 0 },
  newest: { label: 'Newest first', key: by('year') },
  oldest: { label: 'Oldest first', key: (record) => yearOf(record) ?? Number.MAX_SAFE_INTEGER },
  size: { label: 'Largest first', key: (record) => -(sizeOf(record) ?? 0) },
  design: { label: 'By design', key: by('design') },
  stance: { label: 'By stance', key: by('stance') },
  source: { label: 'By source', key: by('source') },
} satisfies Record<string, { label: string; key: (record: Evidence) => number }>;
export type Sort = keyof typeof SORTS;

function matching(evidence: Evidence[], filter: Filter): Evidence[] {
  const chosen = Object.entries(filter).filter(([, value]) => value) as [Facet, string][];
  return evidence.filter((record) => chosen.every(([facet, value]) => FACETS[facet].of(record).includes(value)));
}

export function arrange(evidence: Evidence[], filter: Filter, sort: Sort): Evidence[] {
  const { key } = SORTS[sort];
  return strongestFirst(matching(evidence, filter)).sort((a, b) => key(a) - key(b));
}

/** A facet's values, each with the number of records that choosing it would leave. */
export function choices(evidence: Evidence[], filter: Filter, facet: Facet): { value: string; count: number }[] {
  const chosen = filter[facet];
  const counts = new Map<string, number>(chosen ? [[chosen, 0]] : []);
  for (const value of matching(evidence, { ...filter, [facet]: undefined }).flatMap(FACETS[facet].of)) {
    counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  return [...counts]
    .map(([value, count]) => ({ value, count }))
    .sort((a, b) => rank(facet, a.value) - rank(facet, b.value));
}
