import { counted } from '$lib/domain/words';
import { SOURCE_LABELS } from '$lib/domain/labels';
import type { SentQuery } from '$lib/domain/run';

const LONG_GROUP = /\([^()]{70,}\)/g;

/** The queries as a review's search strategy gives them: a long list that recurs is written once, and numbered. */
export function queryLines(sent: SentQuery[]): string[] {
  const queries = [...sent].sort((a, b) => a.source.localeCompare(b.source) || a.query.localeCompare(b.query));
  const groups = queries.flatMap(({ query }) => query.match(LONG_GROUP) ?? []);
  const shared = [...new Set(groups.filter((group, n) => groups.indexOf(group) < n))];
  const nameOf = (group: string): string => (shared.includes(group) ? `#${shared.indexOf(group) + 1}` : group);
  return [
    ...queries.map(({ source, query, hits }) => {
      const matches = hits === undefined ? '' : `, ${counted(hits, 'match', 'matches')}`;
      return `${SOURCE_LABELS[source]}${matches}: ${query.replace(LONG_GROUP, nameOf)}`;
    }),
    ...shared.map((group) => `List ${nameOf(group)} is ${group}`),
  ];
}
