import type { RunEvent } from '$lib/domain/events';
import { isTerminal } from '$lib/domain/reducer';
import { eventsPath } from './api';

type Listener = {
  signal: AbortSignal;
  onOpen: () => void;
  onEvent: (event: RunEvent, number: number) => void;
};

/**
 * Relays a run's events after the given one, and resolves when the run or the connection ends. The caller
 * reconnects, because EventSource gives up for good on a proxy's error page and never on a dead server.
 */
export function streamEvents(runId: string, after: number, { signal, onOpen, onEvent }: Listener): Promise<void> {
  return new Promise((resolve) => {
    const source = new EventSource(eventsPath(runId, after));
    const close = (): void => {
      source.close();
      resolve();
    };
    signal.addEventListener('abort', close);
    source.onopen = onOpen;
    source.onerror = close;
    source.onmessage = ({ data, lastEventId }) => {
      const event: RunEvent = JSON.parse(data);
      onEvent(event, Number(lastEventId));
      if (isTerminal(event)) close();
    };
  });
}
