import type { RunEvent } from '$lib/domain/events';
import type { Notice } from '$lib/domain/run';
import { defaultMode, engineName, isOnThisMachine } from '$lib/server/models/connection';
import { Team } from './advanced/team';
import { createBuiltinEngine } from './builtin-engine';
import { answerInHand } from './conversation/answer-in-hand';
import type { Plan } from './engine';
import { openInvestigation, type ResearchContext, type ResearcherOptions } from './investigation/open';
import { failureNotices } from './investigation/outage';
import { unknownTerm } from './discover/unknown-term';
import { createModelEngine } from './model-engine';
import { shortReply } from './report/short-reply';
import type { Researcher } from './request';
import { runSimpleLoop } from './simple-loop';

const ADVANCED_UNAVAILABLE = {
  code: 'advanced_unavailable',
  message: 'Advanced mode needs a language model and none is set, so this run is in simple mode.',
};
const MODEL_OFFLINE = {
  code: 'model_offline',
  message: 'An offline run calls no model outside this machine, so the built-in engine did the work.',
};

export function createResearcher(options: ResearcherOptions): Researcher {
  const builtin = createBuiltinEngine();
  return {
    prepare({ model: choice, ...request }) {
      const chosen = options.models?.choose(choice);
      const connection = chosen && request.offline && !isOnThisMachine(chosen) ? undefined : chosen;
      const mode = connection ? (request.mode ?? defaultMode(connection)) : 'simple';
      return {
        mode,
        engine: engineName(connection),
        run(publish, signal) {
          const notices: Notice[] = [];
          const emit = (event: RunEvent): void => {
            if (event.type === 'notice') notices.push(event.notice);
            publish(event);
          };
          const onNotice = (notice: Notice): void => emit({ type: 'notice', notice });
          if (chosen && !connection) onNotice(MODEL_OFFLINE);
          if (request.mode === 'advanced' && !connection) onNotice(ADVANCED_UNAVAILABLE);
          const model =
            connection &&
            options.models?.open(connection, { signal, onNotice, onUsage: (usage) => emit({ type: 'usage', usage }) });
          const engine = model ? createModelEngine(model, builtin, options.now?.() ?? new Date()) : builtin;
          return research({ request, options, mode, engine, model, builtin, notices, emit, signal });
        },
      };
    },
  };
}

async function research(context: ResearchContext): Promise<void> {
  const { request, options, mode, model, emit } = context;
  const plan = await planOf(context);
  if ('reply' in plan) return reply(plan.reply, emit);
  if ('from' in plan) return answerInHand(request.question, plan, emit);
  if (plan.note) emit({ type: 'notice', notice: { code: 'question_narrowed', message: plan.note } });

  const investigation = await openInvestigation(plan, context);
  if (!investigation) return;
  const unknown = unknownTerm(investigation.topic, investigation.records());
  const isManaged = mode === 'advanced' && model && !unknown && !plan.aspect;
  if (isManaged) await new Team(investigation, model, options.maxIterations, emit).run();
  else if (!unknown && !plan.aspect) await runSimpleLoop(investigation, options.maxIterations, emit);
  for (const notice of failureNotices(investigation.sources())) emit({ type: 'notice', notice });
  if (unknown) return reply(unknown, emit);

  if (plan.aspect ? plan.aspect.kind === 'mechanism' : !isManaged) await investigation.hypothesize();
  emit({ type: 'complete', report: await investigation.report(plan.aspect) });
}

function planOf({ request, engine }: ResearchContext): Promise<Plan> | Plan {
  const { previous, question, history } = request;
  return previous?.topic ? { topic: previous.topic, limits: previous.limits } : engine.plan(question, history);
}

function reply(text: string, emit: (event: RunEvent) => void): void {
  const report = shortReply(text);
  emit({ type: 'text', markdown: report.markdown });
  emit({ type: 'complete', report });
}
