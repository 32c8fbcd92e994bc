import type { Correction } from '$lib/domain/correction';
import { describeLimits } from '$lib/domain/describe-limits';
import { counted, capitalised } from '$lib/domain/words';
import type { FindRecord } from '../verify/verify';
import { DISCLAIMER, SOURCE_LABELS, STANCE_LABELS } from '$lib/domain/labels';
import type { Section } from '$lib/domain/report';
import type { SourceStatus } from '$lib/domain/run';
import { describeTopic, isPair } from '$lib/domain/topic';
import { isApproved } from '../discover/shortlist';
import type { Findings } from './findings';
import { loadLines } from './load-lines';
import { queryLines } from './query-lines';
import { computed } from './statements';
import { figure, listed } from './wording';

export function limitations({ dossiers, sources, topic }: Findings, dropped: number): Section {
  const [dossier] = dossiers;
  const relevant = dossiers.flatMap((each) => each.relevant);
  const preprints = new Set(
    relevant.filter((r) => r.flags.includes('preprint') && r.appraisal.weight > 0).map(({ id }) => id),
  ).size;
  const unread = new Set(
    relevant
      .filter(
        ({ appraisal, trial }) =>
          !trial && appraisal.stance === 'unclear' && ['rct', 'systematic_review'].includes(appraisal.design),
      )
      .map(({ id }) => id),
  ).size;
  const failed = sources
    .filter(({ name, status, busy }) => status === 'failed' && !busy && name !== 'opentargets')
    .map(({ name }) => SOURCE_LABELS[name]);
  const unknown = [topic.drug, topic.condition].flatMap((concept) =>
    concept?.known === false ? [`“${concept.name}”`] : [],
  );

  const lines = [
    `${DISCLAIMER} Full texts were not read, and risk of bias was not assessed.`,
    'Each search takes the best matches only, so this is not a systematic review and a study may be missing.',
    failed.length > 0 && `${listed(failed)} failed during this run, so evidence may be missing.`,
    sources.some(({ skipped, busy }) => skipped || busy) &&
      'The server was busy, so this run searched less than usual, as the method says.',
    unknown.length > 0 &&
      `${listed(unknown)} is not in the vocabulary, and was searched only as typed, without synonyms.`,
    topic.focus && `Only studies that address “${topic.focus.name}” were weighed, going by their title and abstract.`,
    unread > 0 &&
      `No clear direction could be read from ${counted(unread, 'trial or systematic review', 'trials or systematic reviews')}, which had no weight.`,
    preprints > 0 &&
      `The weighing includes ${counted(preprints, 'preprint')}, at reduced weight. Preprints are not peer-reviewed.`,
    isPair(topic) &&
      dossier &&
      isApproved(dossier.pair) &&
      `The built-in vocabulary lists ${dossier.pair.drug.name} as already approved for this use in some countries. Check the current label.`,
    !isPair(topic) &&
      dossiers.length > 0 &&
      'Original uses, drug actions and approvals come from a model-written vocabulary and Open Targets, not from the cited records. Each candidate had a shorter search than a question of its own would get.',
    dropped > 0 &&
      `${counted(dropped, 'statement')} failed the check against the records and ${dropped === 1 ? 'was' : 'were'} dropped.`,
  ];
  return { heading: 'Limitations', statements: lines.filter((line) => typeof line === 'string').map(computed) };
}

export function method(findings: Findings): Section {
  const { topic, date, rounds, engine, sources, queries } = findings;
  const limited = describeLimits(findings.limits);
  const { found, duplicates, offTopic, kept } = findings.flow();
  const weighed = new Set(
    findings.dossiers.flatMap(({ relevant }) => relevant.filter((r) => r.appraisal.weight > 0).map(({ id }) => id)),
  );
  const lines = [
    `The question was read as ${describeTopic(topic)}, and searched on ${date} in ${counted(rounds, 'round')} with ${engine === 'builtin' ? 'the built-in engine' : engine}.`,
    limited.length > 0 && `It was limited to: ${limited.join('; ')}. Records outside the limits count as off topic.`,
    ...findings.corrections.map((correction) => describeCorrection(correction, findings.find)),
    `Sources: ${sources.map(describeSource).join('; ')}.`,
    ...loadLines(sources),
    `${capitalised(counted(found, 'record'))} came back: ${counted(duplicates, 'duplicate')}, ${figure(offTopic)} off topic and ${figure(kept)} kept, of which ${figure(weighed.size)} carry weight. Weight goes by design, size and directness, never by count.`,
    ...queryLines(queries),
  ];
  return {
    heading: 'Method',
    statements: [...new Set(lines)].filter((line) => typeof line === 'string').map(computed),
  };
}

function describeCorrection({ evidenceId, excluded, stance }: Correction, find: FindRecord): string {
  const study = `“${find(evidenceId)?.title ?? evidenceId}” (${evidenceId})`;
  if (excluded || !stance) return `The reader excluded ${study}.`;
  return `The reader set the stance of ${study} to “${STANCE_LABELS[stance].toLowerCase()}”.`;
}

function describeSource({ name, status, count, busy }: SourceStatus): string {
  if (busy)
    return `${SOURCE_LABELS[name]} was skipped${count ? ` after ${counted(count, 'record')}` : ''}, as the server was busy`;
  if (status === 'failed') return `${SOURCE_LABELS[name]} failed${count ? ` after ${counted(count, 'record')}` : ''}`;
  return `${SOURCE_LABELS[name]} gave ${counted(count, 'record')}`;
}
