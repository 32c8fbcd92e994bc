import type { RunEvent } from '$lib/domain/events';
import type { Mode, Notice } from '$lib/domain/run';
import type { Topic } from '$lib/domain/topic';
import type { Model } from '$lib/server/models/model';
import type { Models } from '$lib/server/models/models';
import type { Ranker } from '$lib/server/search/ranker';
import type { OpenTargets } from '$lib/server/sources/opentargets/client';
import type { Source } from '$lib/server/sources/source';
import type { BuiltinEngine } from '../builtin-engine';
import { readLimits } from '../conversation/read-limits';
import type { Engine, Plan } from '../engine';
import { harmsSearch, linkedPapersSearch, mechanismSearch, openingSearch, type Search } from '../plan/queries';
import type { ResearchRequest } from '../request';
import { Investigation } from './investigation';
import { lookUpTopic } from './look-up';
import { failureNotices, isCovered, nothingReached, outageFailure, papersUnreached, sampleNotice } from './outage';
import { allowedSources } from './routing';

export interface ResearcherOptions {
  sources: Source[];
  /** The sources on this machine that have something for a request: the library, and its attached papers. */
  localSources?(request: ResearchRequest): Promise<Source[]>;
  /** The sample library: used alone, and only when the live sources can't be. */
  sample: Source;
  openTargets?: OpenTargets;
  ranker: Ranker;
  /** Without it, every run is the built-in engine's. */
  models?: Models;
  maxIterations: number;
  searchTimeoutMs: number;
  now?(): Date;
}

/** What one run works with. */
export interface ResearchContext {
  request: ResearchRequest;
  options: ResearcherOptions;
  mode: Mode;
  engine: Engine;
  /** The model behind `engine`, where that is not the built-in one. */
  model?: Model;
  builtin: BuiltinEngine;
  /** Every notice that the run has given so far. */
  notices: Notice[];
  emit(event: RunEvent): void;
  signal: AbortSignal;
}

type TopicPlan = Extract<Plan, { topic: Topic }>;

const MOST_RECHECKED = 60;

/**
 * Makes the first round of searches, on the sample library if nothing else can be reached. Where there is nothing to
 * answer from, it ends the run as failed and gives nothing.
 */
export async function openInvestigation(plan: TopicPlan, context: ResearchContext): Promise<Investigation | undefined> {
  const { request, options, emit, signal } = context;
  // A request's limits replace those carried over from earlier turns, or a limit could never be lifted.
  const limits = request.limits ? { ...request.limits, ...readLimits(request.question).limits } : { ...plan.limits };
  const local = (await options.localSources?.({ ...request, limits })) ?? [];
  const localOnly = limits.attachedOnly || limits.sources?.every((name) => name === 'library');
  const sources = allowedSources(request.offline ? (localOnly ? local : []) : [...options.sources, ...local], limits);
  if (!sources.length && (localOnly || !request.offline)) {
    const message = 'The question is limited to sources that hold nothing to search. Lift the limit and ask again.';
    emit({ type: 'failed', error: { code: 'no_sources', message } });
    return undefined;
  }

  // A name that the vocabulary lacks is worth waiting for; otherwise the search does not wait.
  const openTargets = request.offline || limits.sources || localOnly ? undefined : options.openTargets;
  const lookUp = openTargets && lookUpTopic(plan.topic, openTargets, signal);
  const unknown = plan.topic.drug?.known === false || plan.topic.condition?.known === false;
  const topic = (unknown && (await lookUp)?.topic) || plan.topic;
  emit({ type: 'planned', topic, limits });

  const searches = firstSearches({ ...plan, topic }, request);
  const live = new Investigation({ ...context, topic, limits, sources });
  if (sources.length) {
    await live.search(searches, lookUp);
    if (!nothingReached(live.sources())) {
      if (!papersUnreached(live.sources())) return live;
      for (const notice of failureNotices(live.sources())) emit({ type: 'notice', notice });
      emit({ type: 'failed', error: outageFailure(live.sources(), topic) });
      return undefined;
    }
  }

  if (!isCovered(topic) || request.previous) {
    emit({ type: 'failed', error: outageFailure(live.sources(), topic, isCovered(topic)) });
    return undefined;
  }
  // What the library gave is taken back: the sample is never mixed with other records.
  const replaces = live.records().map(({ id }) => id);
  if (replaces.length) emit({ type: 'evidence', evidence: [], replaces });
  emit({ type: 'notice', notice: sampleNotice(live.sources()) });
  const sample = new Investigation({ ...context, topic, limits, sources: [options.sample] });
  await sample.search(searches);
  return sample;
}

function firstSearches({ topic, aspect }: TopicPlan, { previous }: ResearchRequest): Search[] {
  const searches = [openingSearch(topic)];
  if (aspect?.kind === 'harms') searches.push(harmsSearch(topic));
  if (aspect?.kind === 'mechanism' && topic.drug) searches.push(mechanismSearch(topic.drug));
  const counted = previous?.evidence.flatMap(({ ids, appraisal }) => (appraisal?.weight && ids.pmid) || []) ?? [];
  if (counted.length) searches.push(linkedPapersSearch(counted.slice(0, MOST_RECHECKED), 'retractions'));
  return searches;
}
