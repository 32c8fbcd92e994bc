import type { RunEvent } from '$lib/domain/events';
import type { Investigation } from './investigation/investigation';

/** Simple mode, from the end of the first search: judge and search again until there is a reason to stop. */
export async function runSimpleLoop(
  investigation: Investigation,
  maxIterations: number,
  emit: (event: RunEvent) => void,
): Promise<void> {
  let stale = false;
  for (;;) {
    const { assessment, searches } = await investigation.judge();
    const last = investigation.round >= maxIterations;
    if (searches.length && (stale || last)) {
      const why = stale ? 'The last round brought nothing new.' : 'The limit on rounds is reached.';
      const reasoning = `${assessment.reasoning} ${why}`;
      emit({ type: 'assessed', assessment: { ...assessment, recommendation: 'synthesize', reasoning } });
      return;
    }
    emit({ type: 'assessed', assessment });
    if (!searches.length) return;
    stale = (await investigation.search(searches)) === 0;
  }
}
