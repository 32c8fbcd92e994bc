import { z } from 'zod';
import { designSchema, roleSchema, stanceSchema, type Appraisal, type Appraised } from '$lib/domain/evidence';
import type { Pair } from '$lib/domain/topic';
import { batched } from '$lib/server/models/fit';
import type { Model } from '$lib/server/models/model';
import { pairKey } from '../discover/pairs';
import { excerptOf } from '../text/model-passages';
import { checkAppraisal } from '../verify/check-appraisal';
import { TrackRecord } from '../verify/track-record';

const TASK = {
  name: 'appraise',
  doing: 'appraising some studies',
  share: 0.6,
  instructions: `Appraise each record for the drug and the condition. Give one item a record.
quote: the one sentence of its results or conclusions that best states the main finding, copied exactly.
role: "treatment" only if the drug itself is tested to treat or prevent the condition; "comparator" if it is the control; \
"background" if every group takes it; "side_effect" if it causes the condition; otherwise "mention".
stance: on the primary outcome, against the control. A missed primary outcome is "no_effect", however hopeful the authors. \
A trend, a subgroup or a tie with another drug is "unclear".
participants: the total number of people, as the record states it; null if it states none. Never add numbers up.`,
  schema: z.object({
    items: z.array(
      z.object({
        id: z.string(),
        quote: z.string(),
        role: roleSchema,
        stance: stanceSchema,
        design: designSchema,
        participants: z.number().nullable(),
      }),
    ),
  }),
};

const BATCH = 6;
const PAIR_ROOM = 300;

/** One run's appraisals by a model. Each record is read once, and only the best are read at all. */
export class ModelAppraiser {
  /** Empty for a record whose reading failed or was refused. */
  private readonly readings = new Map<string, Appraisal | undefined>();
  private readonly trackRecord = new TrackRecord();

  constructor(
    private readonly model: Model,
    private readonly builtin: (record: Appraised, pair: Pair) => Appraisal,
  ) {}

  async appraise(given: Appraised[], pair: Pair, most: number): Promise<Appraisal[]> {
    const records = given.map((record) => ({ ...record, appraisal: this.builtin(record, pair) }));
    const unread = records
      .filter(isWorthReading)
      .sort((a, b) => promise(b) - promise(a))
      .slice(0, most)
      .filter((record) => !this.readings.has(keyOf(record, pair)));
    for (const record of unread) this.readings.set(keyOf(record, pair), undefined);

    const room = this.model.room(TASK) - PAIR_ROOM;
    const batches = batched(
      unread.map((record) => excerptOf(record, room / 2)),
      room,
      BATCH,
    );
    await Promise.all(
      batches.map(async (batch) => {
        const reply = await this.model.ask(TASK, {
          drug: pair.drug.name,
          condition: pair.condition.name,
          records: batch,
        });
        const sent = unread.filter(({ id }) => batch.some((excerpt) => excerpt.id === id));
        if (reply) for (const record of sent) this.take(record, pair, reply.items);
      }),
    );
    const { trusted } = this.trackRecord;
    return records.map((record) => (trusted && this.readings.get(keyOf(record, pair))) || record.appraisal);
  }

  private take(record: Appraised, pair: Pair, items: z.infer<typeof TASK.schema>['items']): void {
    const proposed = items.find(({ id }) => id === record.id);
    const checked = proposed && checkAppraisal(proposed, record, pair);
    this.trackRecord.note(record.appraisal.stance, checked && proposed?.stance);
    this.readings.set(keyOf(record, pair), checked);
    if (checked) return;
    const message =
      "Some of the model's appraisals failed the check against the records, so the built-in ones stand for those.";
    this.model.notify('model_unverified', message);
  }
}

/** A fuller copy of a record, or one newly flagged, is another record. */
function keyOf({ id, text, flags }: Appraised, pair: Pair): string {
  return [pairKey(pair), id, text.length, ...flags].join('\n');
}

/** Registry entries are read from their fields, and the rest of these can carry no weight. */
function isWorthReading({ trial, source, text, appraisal }: Appraised): boolean {
  const isStudy = appraisal.design !== 'protocol' && appraisal.design !== 'review';
  return !trial && source !== 'web' && text !== '' && isStudy && appraisal.credibility > 0;
}

/** How much the record could weigh, whatever its stance was read to be. */
function promise({ appraisal: { credibility, role, directness } }: Appraised): number {
  return credibility * (role === 'treatment' ? 0.4 + 0.6 * directness : 0.25);
}
