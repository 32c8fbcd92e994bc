import type { Allowance } from '$lib/server/runs/allowance';
import type { TryLater } from '$lib/server/runs/try-later';

/** A run sends the sources about this many times the requests of one look-up. */
const LOOK_UPS_PER_RUN = 5;

interface Visit {
  runs: { allowance: Allowance };
  caller?: { id: string };
}

export interface LookUps {
  /** Counts one, or throws. */
  spend(): Promise<void>;
  /** What `spend` would throw now, if anything. */
  refusal(): Promise<TryLater | undefined>;
}

/** Whether an MCP tool calls the sources outside a run. The library is the server's own. */
export const isLookUp = (tool: string): boolean => tool.startsWith('search_') && tool !== 'search_library';

/**
 * A caller's allowance for using the sources outside a run: a search, or a batch of a file's ids. It is apart from
 * their runs, so that attaching a long list still leaves them questions to ask of it.
 */
export function lookUpsOf({ runs, caller }: Visit): LookUps {
  const allowance = runs.allowance.of('look-up', LOOK_UPS_PER_RUN);
  const name = caller && `${caller.id}/look-ups`;
  return {
    spend: () => allowance.spend(name),
    refusal: async () => (name ? allowance.refusal(name) : undefined),
  };
}
