import { counted } from '$lib/domain/words';
import { ok, problem, warning, type Diagnosis } from './finding';

/** The parts that a record should have, each named in the plural, with the way to find it. */
export type Parts<Item> = Record<string, (item: Item) => unknown>;

export const FORMAT_ADVICE = 'The service may have changed its format. Update DeepCritical, or report this.';

const list = new Intl.ListFormat('en-GB');

/** The clients pass over a part that they can't read, so a changed format shows only as records that lack it. */
export function checkShape<Item>(items: Item[], parts: Parts<Item>, setting: string): Diagnosis {
  if (!items.length) {
    return warning(
      'It answered, but found nothing for a well-known search, so the shape of its records is unchecked.',
      `See that ${setting} leads to the real service. If it does, the service may now read searches differently.`,
    );
  }
  const heldByFewerThan = (least: number): string[] =>
    Object.entries(parts).flatMap(([name, read]) => (items.filter(read).length < least ? name : []));
  const records = counted(items.length, 'record');

  const missing = heldByFewerThan(1);
  if (missing.length) return problem(`It gave ${records} without ${list.format(missing)}.`, FORMAT_ADVICE);
  const scarce = heldByFewerThan(items.length / 2);
  if (scarce.length) return warning(`It gave ${records}, most without ${list.format(scarce)}.`, FORMAT_ADVICE);
  return ok(`It gave ${records} with ${list.format(Object.keys(parts))}.`);
}
