import type { Model } from '$lib/server/models/model';
import { ModelAppraiser } from './appraise/model-appraise';
import type { BuiltinEngine } from './builtin-engine';
import type { Engine } from './engine';
import { hypothesizeWithModel } from './hypothesize/model-hypothesize';
import { judgeWithModel } from './judge/model-judge';
import { planWithModel } from './plan/model-plan';
import { writeBody } from './report/body';
import { writeWithModel } from './report/model-write';

/** One run's engine. Each step starts from the built-in result, which stands wherever the model fails or is refused. */
export function createModelEngine(model: Model, builtin: BuiltinEngine, today: Date): Engine {
  const appraiser = new ModelAppraiser(model, builtin.appraiseNow);
  return {
    name: model.name,
    plan: async (question, history) =>
      planWithModel(model, question, history, await builtin.plan(question, history), today),
    appraise: (records, pair, most) => appraiser.appraise(records, pair, most),
    judge: async (standing) => judgeWithModel(model, standing, await builtin.judge(standing)),
    hypothesize: async (pair, records) =>
      hypothesizeWithModel(model, pair, records, await builtin.hypothesize(pair, records)),
    write: (findings) => writeWithModel(model, findings, writeBody(findings)),
  };
}
