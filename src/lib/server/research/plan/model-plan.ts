import { z } from 'zod';
import type { Run } from '$lib/domain/run';
import { describeTopic, type Concept, type Topic } from '$lib/domain/topic';
import type { Model } from '$lib/server/models/model';
import { isUnread } from '../conversation/read-turn';
import type { Plan } from '../engine';
import { mentions } from '../text/mentions';
import { lookUpCondition } from '../vocabulary/conditions';
import { lookUpDrug } from '../vocabulary/drugs';

const TASK = {
  name: 'plan',
  doing: 'reading the question',
  share: 1,
  instructions: `Say what the user's message asks to have researched, in the light of the earlier turns. "reading" is a first \
attempt by simple rules. Give null for whatever is not asked, and for everything if the message is not about medicine.
drug, condition: copied exactly from the message, or from an earlier turn where the message refers back to it. Never \
correct or replace a drug's name.
conditionName: the condition's usual medical name in English.
group: the words of the message that narrow it to some people, such as "older adults".
fromYear: only where the message asks for recent work, the first year to search, counting from "today".`,
  schema: z.object({
    drug: z.string().nullable(),
    condition: z.string().nullable(),
    conditionName: z.string().nullable(),
    group: z.string().nullable(),
    fromYear: z.number().nullable(),
  }),
};
type Proposal = z.infer<typeof TASK.schema>;

const TURNS_SHOWN = 4;
const LONGEST_MESSAGE = 1000;
const LONGEST_TURN = 200;
const MOST_YEARS_BACK = 10;
const ASKS_FOR_RECENT = /\b(?:latest|recent(?:ly)?|newest|lately)\b/i;

/** Lets a model fill in what the built-in plan could not read. What that plan recognised, it can't change. */
export async function planWithModel(
  model: Model,
  message: string,
  history: Run[],
  own: Plan,
  today: Date,
): Promise<Plan> {
  if ('from' in own || ('reply' in own ? !isUnread(own.reply) : own.aspect)) return own;
  const read = 'topic' in own ? own.topic : undefined;
  const earlier = history.flatMap(({ question, topic }) => (topic ? [{ question, topic }] : [])).slice(-TURNS_SHOWN);
  const proposal = await model.ask(TASK, {
    today: today.toISOString().slice(0, 10),
    earlier: earlier.map(({ question, topic }) => ({
      message: question.slice(0, LONGEST_TURN),
      about: describeTopic(topic),
    })),
    message: message.slice(0, LONGEST_MESSAGE),
    reading: { drug: read?.drug?.name ?? null, condition: read?.condition?.name ?? null },
  });
  if (!proposal) return own;

  const topic = read
    ? refined(read, proposal, message)
    : fromNothing(
        proposal,
        message,
        earlier.map((turn) => turn.topic),
      );
  if (!topic.drug && !topic.condition) return own;
  const focus = topic.focus ?? groupIn(message, proposal.group, topic);
  const plan =
    'topic' in own ? own : { note: `The model read this as a question about ${describeTopic({ ...topic, focus })}.` };
  const limits = 'topic' in own ? own.limits : undefined;
  const from = Math.round(proposal.fromYear ?? 0);
  const age = today.getUTCFullYear() - from;
  const isRecent = !limits?.years && ASKS_FOR_RECENT.test(message) && age >= 0 && age <= MOST_YEARS_BACK;
  return {
    ...plan,
    topic: { ...topic, ...(focus && { focus }) },
    limits: isRecent ? { ...limits, years: { from } } : limits,
  };
}

/** A name that no vocabulary has may have caught stray words, which the model can trim. */
function refined(topic: Topic, proposal: Proposal, message: string): Topic {
  const trimmed = (own: Concept | undefined, words: string | null): Concept | undefined =>
    own?.known === false && words && words.length > 3 && has(own.name, words) && has(message, words)
      ? { ...own, name: words.trim() }
      : own;
  return {
    ...topic,
    condition: trimmed(topic.condition, proposal.condition),
    drug: trimmed(topic.drug, proposal.drug),
  };
}

/** Every name comes from the user, now or earlier. Only a condition may be put into other words. */
function fromNothing({ drug, condition, conditionName }: Proposal, message: string, earlier: Topic[]): Topic {
  const recalled = (kind: 'drug' | 'condition', words: string | null): Concept | undefined =>
    earlier.map((topic) => topic[kind]).findLast((concept) => concept && words && mentions(concept, words));
  const typed = drug && has(message, drug) ? drug : undefined;
  const named = condition && conditionName && has(message, condition) ? lookUpCondition(conditionName) : undefined;
  const found = named ?? recalled('condition', condition);
  return {
    intent: earlier.at(-1)?.intent ?? 'treat',
    drug: typed ? (lookUpDrug(typed)?.concept ?? (found && asTyped(typed))) : recalled('drug', drug),
    condition: found,
  };
}

function groupIn(message: string, words: string | null, { drug, condition }: Topic): Concept | undefined {
  if (!words || !['in', 'among'].some((lead) => has(message, `${lead} ${words}`))) return undefined;
  const names = [drug, condition].flatMap((concept) => concept ?? []);
  const repeats = names.some((concept) => mentions(concept, words) || has(concept.typed ?? concept.name, words));
  return repeats ? undefined : asTyped(words);
}

function asTyped(words: string): Concept | undefined {
  const name = words.trim();
  return /^[\p{L}\d][\p{L}\d' -]{2,59}$/u.test(name)
    ? { name, synonyms: [], abbreviations: [], known: false }
    : undefined;
}

function has(text: string, words: string): boolean {
  const spaced = (each: string): string =>
    ` ${each
      .toLowerCase()
      .match(/[\p{L}\d]+/gu)
      ?.join(' ')} `;
  return spaced(text).includes(spaced(words));
}
