import type { RunEvent } from '$lib/domain/events';
import type { Notice } from '$lib/domain/run';
import type { Topic } from '$lib/domain/topic';
import type { Ranker } from '$lib/server/search/ranker';
import type { Source } from '$lib/server/sources/source';
import { createBuiltinEngine, type BuiltinEngine } from './builtin-engine';
import { unknownTerm } from './discover/unknown-term';
import { Investigation } from './investigation/investigation';
import { isCovered, nothingReached, outageFailure, papersUnreached, sampleNotice } from './investigation/outage';
import { openingSearch } from './plan/queries';
import { shortReply } from './report/short-reply';
import type { Researcher, ResearchRequest } from './request';
import { runSimpleLoop } from './simple-loop';

export interface ResearcherOptions {
  sources: Source[];
  /** The sample library: used alone, and only when the live sources can't be. */
  sample: Source;
  ranker: Ranker;
  maxIterations: number;
  searchTimeoutMs: number;
  now?: () => Date;
}

export function createResearcher(options: ResearcherOptions): Researcher {
  const builtin = createBuiltinEngine();
  return {
    prepare: (request) => ({
      mode: 'simple',
      engine: builtin.name,
      run: (emit, signal) => research(request, options, builtin, emit, signal),
    }),
  };
}

async function research(
  request: ResearchRequest,
  options: ResearcherOptions,
  builtin: BuiltinEngine,
  publish: (event: RunEvent) => void,
  signal: AbortSignal,
): Promise<void> {
  const { question } = request;
  const { ranker, searchTimeoutMs, now = () => new Date() } = options;
  const engine = builtin;
  const notices: Notice[] = [];
  const emit = (event: RunEvent): void => {
    if (event.type === 'notice') notices.push(event.notice);
    publish(event);
  };
  const reply = (text: string): void => {
    const report = shortReply(text);
    emit({ type: 'text', markdown: report.markdown });
    emit({ type: 'complete', report });
  };
  const open = async (topic: Topic, sources: Source[]): Promise<Investigation> => {
    const bench = { question, topic, engine, builtin, sources, ranker, searchTimeoutMs, now, emit, signal };
    const investigation = new Investigation({ ...bench, notices: () => notices });
    await investigation.search([openingSearch(topic)]);
    return investigation;
  };

  if (request.mode === 'advanced') {
    const message = 'Advanced mode needs a language model and none is set, so this run is in simple mode.';
    emit({ type: 'notice', notice: { code: 'advanced_unavailable', message } });
  }
  const plan = await engine.plan(question);
  if ('reply' in plan) return reply(plan.reply);
  const { topic } = plan;
  emit({ type: 'planned', topic });
  if (plan.note) emit({ type: 'notice', notice: { code: 'question_narrowed', message: plan.note } });

  let investigation = request.offline ? undefined : await open(topic, options.sources);
  const unreached = investigation?.sources() ?? [];
  if (!investigation || nothingReached(investigation.sources())) {
    if (!isCovered(topic)) return emit({ type: 'failed', error: outageFailure(unreached, topic) });
    emit({ type: 'notice', notice: sampleNotice(unreached) });
    investigation = await open(topic, [options.sample]);
  } else if (papersUnreached(investigation.sources())) {
    investigation.noteFailures();
    return emit({ type: 'failed', error: outageFailure(unreached, topic) });
  }

  const unknown = unknownTerm(topic, investigation.records());
  if (unknown) {
    investigation.noteFailures();
    return reply(unknown);
  }
  await runSimpleLoop(investigation, options.maxIterations, emit);
  investigation.noteFailures();
  await investigation.hypothesize();
  emit({ type: 'complete', report: await investigation.report() });
}
