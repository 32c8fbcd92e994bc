import { z } from 'zod';
import type { Evidence } from '$lib/domain/evidence';
import type { Notice } from '$lib/domain/run';
import { batched, sizeOf } from '$lib/server/models/fit';
import type { Model } from '$lib/server/models/model';
import type { Models } from '$lib/server/models/models';
import { excerptOf } from '../text/model-passages';
import { locateQuote } from '../verify/locate';
import {
  compareStudies,
  weighStudies,
  type Compare,
  type Comparison,
  type ComparisonInput,
  type StudyReading,
} from './compare-studies';
import { readDirection, readSentence, type Ask } from './direction/read-direction';
import { readDesign } from './facts/design';
import { readParticipants } from './facts/participants';

const TASK = {
  name: 'compare',
  doing: 'reading some studies',
  share: 1,
  instructions: `For each study, say how the outcome under the intervention stood against the comparator. Give one item a study.
quote: the one sentence that reports this outcome, copied exactly; empty if none does.
direction: "higher" or "lower" if the outcome itself was significantly so under the intervention, whether that is good or \
bad; "no_difference" if the difference was not significant; "unclear" if the study does not report it.`,
  schema: z.object({
    items: z.array(
      z.object({
        id: z.string(),
        quote: z.string(),
        direction: z.enum(['higher', 'lower', 'no_difference', 'unclear']),
      }),
    ),
  }),
};
type Proposed = z.infer<typeof TASK.schema>['items'][number];
type Read = StudyReading & { quote: string };

const BATCH = 6;
/** The built-in reader's confidence above which a model may not differ from it. */
const SURE = 0.8;
const UNCONFIRMED_CONFIDENCE = 0.5;

/** Compares with the host's model where there is one. Each comparison has a run's budget. */
export function createCompare(models: Models, onNotice: (notice: Notice) => void): Compare {
  const connection = models.choose();
  if (!connection) return compareStudies;
  let model: Model | undefined;
  return (input) => {
    // A model that has been given up on is not tried again for every line.
    if (!model?.givenUp) model = models.open(connection, { signal: new AbortController().signal, onNotice });
    return compareWithModel(model, input);
  };
}

async function compareWithModel(model: Model, input: ComparisonInput): Promise<Comparison> {
  const { studies, ...ask } = input;
  const records = studies.map(({ title, abstract: text }, n): Evidence => {
    return { id: String(n + 1), source: 'library', ids: {}, title, text, authors: [], flags: [], relevance: 0 };
  });
  const room = model.room(TASK) - sizeOf(ask);
  const batches = batched(
    records.map((record) => excerptOf(record, room / 2)),
    room,
    BATCH,
  );
  const replies = await Promise.all(batches.map((batch) => model.ask(TASK, { ...ask, studies: batch })));
  const items = replies.flatMap((reply) => reply?.items ?? []);
  if (!items.length) return compareStudies(input);

  const readings = records.map((record) => {
    const own: Read = {
      design: readDesign(record),
      participants: readParticipants(record),
      ...readDirection(record, ask),
    };
    const proposed = items.find(({ id }) => id === record.id);
    const checked = proposed && check(proposed, own, record, ask);
    if (!checked)
      model.notify(
        'model_unverified',
        "Some of the model's readings failed the check, so the built-in ones stand for those.",
      );
    return checked ?? own;
  });
  return {
    answer: weighStudies(readings),
    studies: readings.map(({ design, direction, quote }) => ({ design, direction, quote })),
  };
}

function check({ direction, quote }: Proposed, own: Read, record: Evidence, ask: Ask): Read | undefined {
  // With no quote there is nothing to check, so "unclear" removes only a reading that was doubtful anyway.
  if (direction === 'unclear') return own.confidence < UNCONFIRMED_CONFIDENCE ? { ...own, direction, quote: '' } : own;
  const found = locateQuote(record, quote);
  if (!found || found.section === 'aim' || found.section === 'methods') return undefined;
  if (direction === own.direction) return own;
  const second = readSentence(found.text, ask, record);
  const agrees = second.direction === direction;
  if (!agrees && (second.confidence >= SURE || own.confidence >= SURE)) return undefined;
  return {
    ...own,
    direction,
    quote: found.text,
    confidence: agrees ? second.confidence : UNCONFIRMED_CONFIDENCE,
    directness: undefined,
  };
}
