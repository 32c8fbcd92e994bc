import { SOURCE_LABELS } from '$lib/domain/labels';
import type { SourceStatus } from '$lib/domain/run';
import { counted } from '$lib/domain/words';
import { listed } from './wording';

/** What a run did differently because the server was busy, for the method. */
export function loadLines(sources: SourceStatus[]): string[] {
  const skips = sources.flatMap(({ name, skipped, busy }) =>
    skipped && !busy ? `${counted(skipped, 'query', 'queries')} for ${SOURCE_LABELS[name]}` : [],
  );
  return [
    ...sources.flatMap(({ name, standsInFor }) =>
      standsInFor
        ? `This server's queue for ${SOURCE_LABELS[standsInFor]} was long, so searches meant for it went to ${SOURCE_LABELS[name]}, which holds the same MEDLINE records.`
        : [],
    ),
    ...(skips.length
      ? [`The server was busy, so the run gave up optional and follow-up searches: ${listed(skips)}.`]
      : []),
  ];
}
