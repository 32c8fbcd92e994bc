import { z } from 'zod';
import type { Model } from '$lib/server/models/model';
import type { Judgement, Standing } from '../engine';
import { searchFor, searchRequestSchema } from '../plan/model-search';
import { checkRemark } from '../verify/check-remark';
import { MOST_NEXT_SEARCHES } from './gaps';
import { describeStanding } from './model-standing';

const TASK = {
  name: 'judge',
  doing: 'judging the evidence',
  share: 0.85,
  instructions: `Judge whether the studies found are enough to answer the question. The verdicts are computed, and not yours to change.
reasoning: one or two sentences on how well the evidence covers the question. Do not say whether the drug works.
gaps: up to three short phrases for what is missing.
searches: if it is not sufficient, up to three that could change the answer and are not in "searched" or "planned". The \
question's drug and condition are added for you.
Write no numbers and name no study.`,
  schema: z.object({
    reasoning: z.string(),
    gaps: z.array(z.string()),
    sufficient: z.boolean(),
    searches: z.array(searchRequestSchema),
  }),
};

const MOST_OF_EACH = 3;
const SEARCHES_SHOWN = 20;
/** A model can always think of one more search. */
const LAST_ROUND_TO_ADD = 3;

/** Adds a model's view to the built-in judgement. It can ask for more searches, but can't call off the built-in ones. */
export async function judgeWithModel(model: Model, standing: Standing, own: Judgement): Promise<Judgement> {
  const { topic, dossiers, searched, round } = standing;
  const more = {
    searched: [...searched].slice(-SEARCHES_SHOWN),
    planned: own.assessment.nextQueries,
    gaps: own.assessment.gaps,
  };
  const data = describeStanding(topic, dossiers, more, model.room(TASK));
  const view = await model.ask(TASK, data);
  if (!view) return own;

  const check = (remark: string): string[] => [checkRemark(remark, JSON.stringify(data), dossiers) ?? []].flat();
  const wanted = view.sufficient || round > LAST_ROUND_TO_ADD ? [] : view.searches.slice(0, MOST_OF_EACH);
  const added = wanted
    .flatMap((request) => searchFor(request, topic, dossiers) ?? [])
    .filter(({ label }) => !searched.has(label));
  const searches = [...new Map([...added, ...own.searches].map((search) => [search.label, search])).values()]
    .sort((a, b) => Number(own.searches.includes(b)) - Number(own.searches.includes(a)))
    .slice(0, MOST_NEXT_SEARCHES);
  const reasoning = check(view.reasoning).map((text) => `The model adds: ${text}`);
  return {
    searches,
    assessment: {
      ...own.assessment,
      recommendation: searches.length ? 'continue' : 'synthesize',
      reasoning: [own.assessment.reasoning, ...reasoning].join(' '),
      gaps: [...new Set([...own.assessment.gaps, ...view.gaps.slice(0, MOST_OF_EACH).flatMap(check)])],
      nextQueries: searches.map(({ label }) => label),
    },
  };
}
