import { counted } from '$lib/domain/words';
import { describeTopic } from '$lib/domain/describe-topic';
import type { RunEvent } from '$lib/domain/events';
import { describePlace, SOURCE_LABELS } from '$lib/domain/labels';
import type { SourceStatus } from '$lib/domain/run';

/** What a person watching a terminal is told of an event, if anything. */
export function describeEvent(event: RunEvent): string | undefined {
  switch (event.type) {
    case 'queued':
      return describePlace(event.place);
    case 'planned':
      return `Topic: ${describeTopic(event.topic)}`;
    case 'searching':
    case 'judging':
    case 'hypothesizing':
    case 'analyzing':
    case 'reporting':
      return `[${event.type}] ${event.agent ? `${event.agent}: ` : ''}${event.message}`;
    case 'source':
      return `  ${describeSource(event.source)}`;
    case 'assessed': {
      const { quality, coverage, sufficient } = event.assessment;
      return `  Quality ${quality}/10, coverage ${coverage}/10: ${sufficient ? 'sufficient' : 'not sufficient'}`;
    }
    case 'notice':
    case 'restarted':
      return `Note: ${event.notice.message}`;
    case 'stopped':
      return 'Stopped.';
    case 'failed': {
      const { message, suggestions = [] } = event.error;
      return [`Failed: ${message}`, ...suggestions.map((question) => `  Try: ${question}`)].join('\n');
    }
    default:
      return undefined;
  }
}

export function describeSource({ name, status, count, error, busy }: SourceStatus): string {
  const records = counted(count, 'record');
  if (busy) return `${SOURCE_LABELS[name]}: skipped${count ? ` after ${records}` : ''}, as the server was busy`;
  if (status !== 'failed') return `${SOURCE_LABELS[name]}: ${count ? records : 'nothing found'}`;
  return `${SOURCE_LABELS[name]}: failed${count ? ` after ${records}` : ''}${error ? `. ${error}` : ''}`;
}
