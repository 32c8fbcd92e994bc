import type { RunEvent } from '$lib/domain/events';
import type { Notice } from '$lib/domain/run';
import { createBuiltinEngine } from './builtin-engine';
import { answerInHand } from './conversation/answer-in-hand';
import type { Plan } from './engine';
import { openInvestigation, type ResearchContext, type ResearcherOptions } from './investigation/open';
import { failureNotices } from './investigation/outage';
import { unknownTerm } from './discover/unknown-term';
import { shortReply } from './report/short-reply';
import type { Researcher } from './request';
import { runSimpleLoop } from './simple-loop';

export function createResearcher(options: ResearcherOptions): Researcher {
  const builtin = createBuiltinEngine();
  return {
    prepare: (request) => ({
      mode: 'simple',
      engine: builtin.name,
      run(publish, signal) {
        const notices: Notice[] = [];
        const emit = (event: RunEvent): void => {
          if (event.type === 'notice') notices.push(event.notice);
          publish(event);
        };
        if (request.mode === 'advanced') {
          const message = 'Advanced mode needs a language model and none is set, so this run is in simple mode.';
          emit({ type: 'notice', notice: { code: 'advanced_unavailable', message } });
        }
        return research({ request, options, engine: builtin, builtin, notices, emit, signal });
      },
    }),
  };
}

async function research(context: ResearchContext): Promise<void> {
  const { request, options, emit } = context;
  const plan = await planOf(context);
  if ('reply' in plan) return reply(plan.reply, emit);
  if ('from' in plan) return answerInHand(request.question, plan, emit);
  if (plan.note) emit({ type: 'notice', notice: { code: 'question_narrowed', message: plan.note } });

  const investigation = await openInvestigation(plan, context);
  if (!investigation) return;
  const unknown = unknownTerm(investigation.topic, investigation.records());
  if (!unknown && !plan.aspect) await runSimpleLoop(investigation, options.maxIterations, emit);
  for (const notice of failureNotices(investigation.sources())) emit({ type: 'notice', notice });
  if (unknown) return reply(unknown, emit);

  if (!plan.aspect || plan.aspect.kind === 'mechanism') await investigation.hypothesize();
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
