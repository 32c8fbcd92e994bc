import type { Topic } from '$lib/domain/topic';
import type { SourceOutcome } from '$lib/server/search/gather';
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
  const deadline = AbortSignal.timeout(DEADLINE_MS);
  try {
    const found = await enrichTopic(topic, openTargets, AbortSignal.any([signal, deadline]));
    return { ...found, outcome: { ...outcome, count: Object.keys(found.facts).length } };
  } catch (failure) {
    const error = deadline.aborted ? `No answer within ${DEADLINE_MS / 1000} s.` : (failure as Error).message;
    return { topic, facts: {}, outcome: { ...outcome, error } };
  }
}
