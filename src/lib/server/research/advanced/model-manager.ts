import { z } from 'zod';
import type { Model, ToolCall } from '$lib/server/models/model';
import type { Investigation } from '../investigation/investigation';
import { describeStanding } from '../judge/model-standing';
import { searchRequestSchema } from '../plan/model-search';
import { checkRemark } from '../verify/check-remark';

const TASK = {
  name: 'manage',
  doing: 'directing the research',
  share: 0.75,
  instructions: `You manage a team of specialists. A first search has been made. Answer only with tool calls, for the next step.
Split a broad question into subtopics, and follow the leading candidates of an open one: searches that you call together run \
side by side as one round. Always seek the evidence against whatever looks good. Have the judge weigh what a round brings, \
and follow its leads. Never repeat a search. When more searching is unlikely to change the answer, call hypothesize, analyze \
and report together. The reader sees each reason: one short sentence, with no numbers and no claim that a drug works.`,
};

const reasoned = z.object({ reason: z.string().describe('Why this, and why now.') });
const TOOLS = {
  search: {
    description: "The Search agent looks for studies. The question's own drug and condition are added to the terms.",
    input: searchRequestSchema.extend(reasoned.shape),
  },
  follow_leads: { description: 'The Search agent makes the searches listed in "leads".', input: reasoned },
  judge: { description: 'The Judge agent weighs the evidence so far, and names gaps and leads.', input: reasoned },
  hypothesize: { description: 'The Hypothesis agent traces how the drug might act.', input: reasoned },
  analyze: { description: "The Analysis agent sets the studies' effects side by side.", input: reasoned },
  report: { description: 'The Report agent writes the answer. This ends the research.', input: reasoned },
};
/** The tools' definitions take up context too. */
const TOOLS_ROOM = 2000;
const MOST_CALLS_A_TURN = 8;

/** `reason` has been checked, and is absent where the model's own was unfit to show. */
export type Order = ToolCall<typeof TOOLS> & { reason?: string };

export interface Progress {
  /** The tools that have been run, in order. */
  done: string[];
  leads: string[];
  gaps: string[];
  roundsLeft: number;
}

/** Asks the manager what to do next. Each turn is asked afresh, so the prompt does not grow. */
export async function nextOrders(
  model: Model,
  investigation: Investigation,
  progress: Progress,
): Promise<Order[] | undefined> {
  const { topic, dossiers, searched } = investigation;
  const data = describeStanding(
    topic,
    dossiers,
    { ...progress, searched: [...searched] },
    model.room(TASK) - TOOLS_ROOM,
  );
  const calls = await model.choose(TASK, data, TOOLS);
  return calls
    ?.slice(0, MOST_CALLS_A_TURN)
    .map((call) => ({ ...call, reason: checkRemark(call.input.reason, JSON.stringify(data), dossiers) }));
}
