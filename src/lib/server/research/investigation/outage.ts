import { SOURCE_LABELS } from '$lib/domain/labels';
import type { Failure, Notice, SourceStatus } from '$lib/domain/run';
import { describeTopic, type Topic } from '$lib/domain/topic';
import { SAMPLE_QUESTIONS } from '$lib/server/sources/sample/sample-source';
import { allPaperSourcesIn } from '../plan/queries';
import { readQuestion } from '../plan/read-question';
import { listed } from '../report/wording';

const isLost = ({ status, count }: SourceStatus): boolean => status === 'failed' && count === 0;

export function nothingReached(sources: SourceStatus[]): boolean {
  return sources.every(isLost);
}

/** With no index of papers, any verdict would pass an outage off as an absence of evidence. */
export function papersUnreached(sources: SourceStatus[]): boolean {
  return allPaperSourcesIn(sources.filter(isLost).map(({ name }) => name));
}

/**
 * Whether the sample library was put together for this topic. A stray record about another would make a misleading
 * report, so matching records are not enough.
 */
export function isCovered({ drug, condition }: Topic): boolean {
  return SAMPLE_QUESTIONS.map((question) => readQuestion(question)).some(
    (read) => 'topic' in read && read.topic.drug?.name === drug?.name && read.topic.condition?.name === condition?.name,
  );
}

/** `sources` is empty where the run was asked to stay offline. */
export function sampleNotice(sources: SourceStatus[]): Notice {
  const cause = sources.length ? `${namesOfLost(sources)} could not be reached` : 'This run is offline';
  return {
    code: 'sample_library',
    message: `${cause}, so it uses the sample library: a small selection of real studies, not a search of the literature. Their summaries, and so the quotes, are model-written paraphrases.`,
  };
}

export function outageFailure(sources: SourceStatus[], topic: Topic): Failure {
  const code = 'sources_unreachable';
  const notAbsence = 'This says nothing about whether there is evidence.';
  if (!nothingReached(sources)) {
    const message = `${namesOfLost(sources)} could not be reached, so no published study could be read. ${notAbsence} Try again shortly.`;
    return { code, message };
  }
  const cause = sources.length
    ? `The sources could not be reached (${namesOfLost(sources)})`
    : 'The sources could not be reached, because this run is offline';
  const message = `${cause}, and the sample library does not cover ${describeTopic(topic)}. ${notAbsence}`;
  return { code, message, suggestions: SAMPLE_QUESTIONS };
}

function namesOfLost(sources: SourceStatus[]): string {
  return listed(sources.filter(isLost).map(({ name }) => SOURCE_LABELS[name]));
}
