import { z } from 'zod';
import { appraisalSchema, evidenceSchema, trialSchema, type Evidence } from '$lib/domain/evidence';
import { marksOf } from '$lib/server/runs/export/records';

/** About 5,000 tokens. A result's records share it, so that asking for fewer gives more of each. */
export const TEXT_BUDGET = 20_000;
const AUTHORS_SHOWN = 3;

export const limitSchema = z.number().int().min(1).max(25).default(10).describe('The most records to return.');

export const standingSchema = z
  .array(z.string())
  .describe('What to know before trusting it: preprint, retracted, model-written paraphrase and the like.');

export const briefRecordSchema = evidenceSchema
  .pick({ id: true, source: true, ids: true, title: true, url: true, venue: true, date: true, flags: true })
  .extend({
    authors: z.array(z.string()).describe('The first three, then "et al."'),
    standing: standingSchema,
    text: z.string().describe('The abstract or summary.'),
    truncated: z.boolean().describe('The middle of the text is left out. Ask for fewer records to get more of each.'),
    trial: trialSchema
      .pick({ status: true, whyStopped: true, phases: true, enrollment: true, hasResults: true })
      .optional(),
    appraisal: appraisalSchema.omit({ credibility: true, directness: true }).optional(),
  });

export function briefRecords(records: Evidence[]): z.infer<typeof briefRecordSchema>[] {
  const room = roomForEach(records.map(({ text }) => text.length));
  return records.map((record) => {
    const { authors, text } = record;
    return briefRecordSchema.parse({
      ...record,
      authors: authors.length > AUTHORS_SHOWN ? [...authors.slice(0, AUTHORS_SHOWN), 'et al.'] : authors,
      standing: marksOf(record),
      text: text.length > room ? shortened(text, room) : text,
      truncated: text.length > room,
    });
  });
}

/** What the short texts leave over goes to the long ones. */
function roomForEach(lengths: number[]): number {
  let left = TEXT_BUDGET;
  for (const [index, length] of lengths.toSorted((a, b) => a - b).entries()) {
    const share = Math.floor(left / (lengths.length - index));
    if (length > share) return share;
    left -= length;
  }
  return Infinity;
}

/** Keeps more of the end, where an abstract has its results: its opening alone would give only the authors' hopes. */
function shortened(text: string, room: number): string {
  const gap = ' […] ';
  const head = text.slice(0, Math.floor(room / 4));
  const tail = text.slice(head.length + gap.length - room);
  // Cut between words, so that no number loses a digit or its sign.
  return head.slice(0, Math.max(head.lastIndexOf(' '), 0)) + gap + tail.slice(tail.indexOf(' ') + 1);
}
