import { createModels } from '$lib/server/models/models';
import type { Compare } from '$lib/server/research/appraise/compare-studies';
import { createCompare } from '$lib/server/research/appraise/model-compare';
import type { Settings } from '$lib/server/settings';

/** Does some work with the settings' model, or the built-in reader where they name none. Notices go to stderr. */
export async function withCompare<Result>(
  settings: Settings,
  work: (compare: Compare) => Promise<Result>,
): Promise<Result> {
  const models = createModels(settings);
  const told = new Set<string>();
  const compare = createCompare(models, ({ message }) => {
    if (!told.has(message)) console.error(message);
    told.add(message);
  });
  return work(compare).finally(() => models.close());
}
