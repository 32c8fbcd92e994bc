import type { RunEvent } from '$lib/domain/events';
import type { Investigation } from './investigation/investigation';
import type { Search } from './plan/queries';

/** Simple mode, from the end of the first search: judge and search again until there is a reason to stop. */
export async function runSimpleLoop(
  investigation: Investigation,
  maxIterations: number,
  emit: (event: RunEvent) => void,
): Promise<void> {
  let stale = false;
  function reasonToStop(searches: Search[]): string | undefined {
    if (stale) return 'The last round brought nothing new.';
    if (investigation.round >= maxIterations) return 'The limit on rounds is reached.';
    return investigation.affords(searches) ? undefined : 'The server is busy, so the next round is given up.';
  }

  for (;;) {
    const { assessment, searches } = await investigation.judge();
    const why = searches.length ? reasonToStop(searches) : undefined;
    if (why) {
      const reasoning = `${assessment.reasoning} ${why}`;
      emit({ type: 'assessed', assessment: { ...assessment, recommendation: 'synthesize', reasoning } });
      return;
    }
    emit({ type: 'assessed', assessment });
    if (!searches.length) return;
    stale = (await investigation.search(searches)) === 0;
  }
}
