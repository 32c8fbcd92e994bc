import type { Topic } from '$lib/domain/topic';
import type { SourceOutcome } from '$lib/server/search/gather';
import { startDeadline } from '$lib/server/sources/http/deadline';
import { isBusy } from '$lib/server/sources/http/source-error';
import type { OpenTargets } from '$lib/server/sources/opentargets/client';
import { enrichTopic, type TopicFacts } from '../vocabulary/enrich';

export interface LookUp {
  topic: Topic;
  facts: TopicFacts;
  outcome: SourceOutcome;
}

/** Short, since the vocabulary can stand in for it. */
const DEADLINE_MS = 3000;

/** Asks Open Targets about a topic. Never rejects: a failure is the outcome, and the topic stays as it was read. */
export async function lookUpTopic(topic: Topic, openTargets: OpenTargets, signal: AbortSignal): Promise<LookUp> {
  const names = [topic.drug, topic.condition].flatMap((concept) => concept?.name ?? []);
  const outcome: SourceOutcome = {
    name: 'opentargets',
    count: 0,
    queries: names.map((query) => ({ source: 'opentargets', query })),
  };
  const work = new AbortController();
  const stop = (): void => work.abort(signal.reason);
  const cancel = startDeadline(DEADLINE_MS, () => work.abort(new Error(`No answer within ${DEADLINE_MS / 1000} s.`)));
  signal.addEventListener('abort', stop);
  try {
    signal.throwIfAborted();
    const found = await enrichTopic(topic, openTargets, work.signal);
    return { ...found, outcome: { ...outcome, count: Object.keys(found.facts).length } };
  } catch (failure) {
    const { message: error } = (work.signal.reason ?? failure) as Error;
    return { topic, facts: {}, outcome: { ...outcome, error, ...(isBusy(failure) && { busy: true, queries: [] }) } };
  } finally {
    cancel();
    signal.removeEventListener('abort', stop);
    work.abort();
  }
}
