import { SOURCE_LABELS } from '$lib/domain/labels';
import type { Failure, Notice, SourceStatus } from '$lib/domain/run';
import { describeTopic, type Topic } from '$lib/domain/topic';
import { SAMPLE_QUESTIONS } from '$lib/server/sources/sample/sample-source';
import { readQuestion } from '../plan/read-question';
import { listed } from '../report/wording';
import { PAPER_INDEXES } from './routing';

const isLost = ({ status, count }: SourceStatus): boolean => status === 'failed' && count === 0;

/** The library needs no network, and Open Targets holds no studies, so neither shows that the literature was reached. */
export function nothingReached(sources: SourceStatus[]): boolean {
  const literature = sources.filter(({ name }) => name !== 'opentargets' && name !== 'library');
  return literature.length > 0 && literature.every(isLost);
}

/** With no papers to read, any verdict would pass an outage off as an absence of evidence. */
export function papersUnreached(sources: SourceStatus[]): boolean {
  const indexes = sources.filter(({ name }) => PAPER_INDEXES.includes(name));
  return indexes.length > 0 && indexes.every(isLost);
}

export function failureNotices(sources: SourceStatus[]): Notice[] {
  const failures = sources
    .filter(({ status, busy }) => status === 'failed' && !busy)
    .map(({ name, count, error = '' }) => {
      const lost = count ? 'answered only in part' : 'could not be searched';
      const effect = name === 'opentargets' ? 'names come from the built-in vocabulary' : 'evidence may be missing';
      return { code: 'source_failed', message: `${SOURCE_LABELS[name]} ${lost}, so ${effect}. ${error}`.trim() };
    });
  return [...failures, ...loadNotices(sources)];
}

function loadNotices(sources: SourceStatus[]): Notice[] {
  const unasked = sources.filter(({ busy }) => busy).map(({ name }) => SOURCE_LABELS[name]);
  const givenUp = [
    ...(sources.some(({ skipped, busy }) => skipped && !busy) ? ['some optional and follow-up searches'] : []),
    ...(unasked.length ? [listed(unasked)] : []),
  ];
  if (!givenUp.length) return [];
  const message = `The server was busy, so this run left out ${givenUp.join(', and ')}. Evidence may be missing: ask again later for a full search.`;
  return [{ code: 'server_busy', message }];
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
    message: `${cause}, so the answer comes from the sample library: a small selection of real studies, not a search of the literature. Their summaries, and so the quotes, are model-written paraphrases.`,
  };
}

export function outageFailure(sources: SourceStatus[], topic: Topic, covered = false): Failure {
  const code = 'sources_unreachable';
  const notAbsence = 'This says nothing about whether there is evidence.';
  if (sources.some(({ name, busy }) => busy && PAPER_INDEXES.includes(name))) {
    const message = `The server is too busy to search the published studies. ${notAbsence} Try again shortly.`;
    return { code: 'server_busy', message };
  }
  if (sources.length && !nothingReached(sources)) {
    const message = `${namesOfLost(sources)} could not be reached, so no published study could be read. ${notAbsence} Try again shortly.`;
    return { code, message };
  }
  const cause = sources.length
    ? `The sources could not be reached (${namesOfLost(sources)})`
    : 'The sources could not be reached, because this run is offline';
  if (covered) return { code, message: `${cause}. ${notAbsence}` };
  const message = `${cause}, and the sample library does not cover ${describeTopic(topic)}. ${notAbsence}`;
  return { code, message, suggestions: SAMPLE_QUESTIONS };
}

function namesOfLost(sources: SourceStatus[]): string {
  return listed(
    sources
      .filter((source) => isLost(source) && source.name !== 'opentargets')
      .map(({ name }) => SOURCE_LABELS[name])
      .sort(),
  );
}
