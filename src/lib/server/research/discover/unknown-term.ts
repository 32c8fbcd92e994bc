import type { Evidence } from '$lib/domain/evidence';
import type { Topic } from '$lib/domain/topic';
import { namesConcept } from './pairs';

/** A short reply, where the question turns on a name that no vocabulary has and no study uses. */
export function unknownTerm({ drug, condition }: Topic, records: Evidence[]): string | undefined {
  const subject = drug ?? condition;
  if (!subject || subject.known) return undefined;
  if (records.some((record) => record.source !== 'web' && namesConcept(record, subject))) return undefined;
  const advice = drug ? 'try the drug’s generic name' : 'try its medical name';
  return `I don’t recognise “${subject.typed ?? subject.name}”, and the searches found no study that names it. Check the spelling, or ${advice}.`;
}
