import { z } from 'zod';
import { describeTopic } from '$lib/domain/topic';
import type { Section, Statement } from '$lib/domain/report';
import { fitted } from '$lib/server/models/fit';
import type { Model } from '$lib/server/models/model';
import { readingOf, type Reading } from '../appraise/reading';
import { excerptOf } from '../text/model-passages';
import { checkFinding } from '../verify/check-finding';
import type { Draft } from './builder';
import type { Findings } from './findings';
import { fullStop } from './wording';

const TASK = {
  name: 'write',
  doing: 'writing the report',
  share: 1,
  instructions: `Put each finding into one plain sentence for a reader who is no specialist: who was studied, what the drug was \
compared with, and what happened. Give one item a finding, in order, with its number and id.
quote: the sentence of the record that yours rests on, copied exactly; usually "keyPassage".
text: say what the quote says and no more. Keep its negations, its hedges ("may", "associated with") and its names for \
things. Use figures only as the record writes them, and work none out. Give no advice. Leave out the design and the year, \
which are added for you.`,
  schema: z.object({
    items: z.array(z.object({ number: z.number(), id: z.string(), quote: z.string(), text: z.string() })),
  }),
};

/** A study's finding in the built-in report, which a model may put into plainer words. */
interface Slot {
  statement: Statement;
  /** The design, size, year and standing, which stay code's. */
  heading: string;
  keyPassage: string;
  reading: Reading;
}

const MOST_FINDINGS = 16;
const QUESTION_ROOM = 300;
/** Nothing of the model's is shown until this share of its findings have passed. */
const LEAST_SHARE = 1 / 3;

/**
 * Streams the built-in body with each finding in the model's words, once checked. Code has chosen the studies, so a model
 * can't leave out the evidence against: where its statement is missing or dropped, the quoted one stands.
 */
export async function* writeWithModel(model: Model, findings: Findings, body: Section[]): AsyncGenerator<Draft> {
  const { slots, offered } = offer(slotsIn(body, findings), model.room(TASK) - QUESTION_ROOM);
  if (!slots.length) return yield* body;

  const queue = body.flatMap(({ heading, statements }) => statements.map((statement) => ({ heading, statement })));
  const passed = new Map<Statement, Statement>();
  const release = (count: number): Draft[] => {
    const ready = queue.splice(0, count);
    return [...new Set(ready.map(({ heading }) => heading))].map((heading) => ({
      heading,
      statements: ready
        .filter((each) => each.heading === heading)
        .map(({ statement }) => passed.get(statement) ?? statement),
    }));
  };
  const enough = (): boolean => passed.size >= slots.length * LEAST_SHARE;
  const answered = new Set<Statement>();
  const isAwaited = ({ statement }: (typeof queue)[number]): boolean =>
    !answered.has(statement) && slots.some((slot) => slot.statement === statement);
  let dropped = 0;

  for await (const item of model.list(TASK, { question: describeTopic(findings.topic), findings: offered })) {
    const slot = slots[item.number - 1];
    if (slot && answered.has(slot.statement)) continue;
    const checked = slot && checkFinding(item, slot.keyPassage, slot.reading);
    if (slot) answered.add(slot.statement);
    if (!checked) dropped += 1;
    else
      passed.set(slot.statement, {
        kind: 'finding',
        text: `${slot.heading}: ${fullStop(checked.text)}`,
        citations: checked.citations,
      });
    if (enough()) yield* release(queue.some(isAwaited) ? queue.findIndex(isAwaited) : queue.length);
  }

  if (!enough()) {
    passed.clear();
    const message =
      "Too few of the model's statements passed the check against the records, so the built-in report stands.";
    if (answered.size || dropped) model.notify('model_unverified', message);
  }
  yield* release(queue.length);
  yield { heading: '', statements: [], dropped };
}

function slotsIn(body: Section[], { dossiers }: Findings): Slot[] {
  const studies = dossiers.flatMap(({ pair, relevant }) => relevant.map((record) => ({ pair, record })));
  return body
    .flatMap(({ statements }) => statements)
    .flatMap((statement) => {
      const [citation] = statement.citations;
      const ending = `: “${citation?.quote}”`;
      if (!citation || !statement.text.endsWith(ending)) return [];
      const study = studies.find(
        ({ record: { id, trial, appraisal } }) =>
          id === citation.evidenceId && !trial && appraisal.weight > 0 && appraisal.quote === citation.quote,
      );
      const reading = study && readingOf(study.record, study.pair, study.record.appraisal.design);
      return reading
        ? [{ statement, heading: statement.text.slice(0, -ending.length), keyPassage: citation.quote, reading }]
        : [];
    });
}

/** Gives the model the records where they all fit, and otherwise the key passages alone. */
function offer(all: Slot[], room: number): { slots: Slot[]; offered: object[] } {
  const wanted = all.slice(0, MOST_FINDINGS);
  const brief = wanted.map(({ keyPassage, reading: { record, question } }, n) => ({
    number: n + 1,
    id: record.id,
    drug: question.drug.name,
    title: record.title,
    keyPassage,
  }));
  const full = wanted.map(({ reading }, n) => ({
    ...brief[n],
    ...excerptOf(reading.record, room / wanted.length / 1.5),
    number: n + 1,
  }));
  // The reply repeats each passage and words it again, so it needs more room than the passages do.
  const offered = fitted(full, room).length === full.length ? full : fitted(brief, room / 3);
  const slots = wanted.slice(0, offered.findLastIndex(({ number }, n) => number === n + 1) + 1);
  return { slots, offered: offered.slice(0, slots.length) };
}
