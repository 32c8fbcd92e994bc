import { isStruck, type Evidence } from '$lib/domain/evidence';
import { CERTAINTY_LABELS, VERDICT_LABELS } from '$lib/domain/labels';
import type { Certainty, Section, Statement, VerdictLabel } from '$lib/domain/report';
import type { Run } from '$lib/domain/run';
import { isPair } from '$lib/domain/topic';
import { counted, capitalised } from '$lib/domain/words';
import type { Dossier } from '../weigh/dossier';
import { candidateName } from './candidates';
import { standing } from './describe-study';
import type { Findings } from './findings';
import { computed, keyFinding, quoted } from './statements';

const MOST_NEW = 6;

/** What a second search of the same question changed: the verdict, new studies, and retractions. */
export function changesSince(previous: Run, findings: Findings): Section {
  const known = new Set(previous.evidence.flatMap(keysOf));
  const relevant = new Map(
    findings.dossiers.flatMap((dossier) => dossier.relevant).map((record) => [record.id, record]),
  );
  const fresh = [...relevant.values()].filter((record) => !keysOf(record).some((key) => known.has(key)));
  const struck = previous.evidence.flatMap((before) => {
    const now = findings.find(before.id);
    return now && isStruck(now) && !isStruck(before) ? [now] : [];
  });
  const moves = findings.dossiers.flatMap((dossier) => movement(dossier, previous, findings));
  const statements: Statement[] = [
    ...(moves.length ? moves : [isPair(findings.topic) ? 'The verdict has not moved.' : 'No verdict has moved.']).map(
      computed,
    ),
    computed(
      fresh.length
        ? `${counted(fresh.length, 'relevant record is', 'relevant records are')} new.`
        : 'No relevant record is new.',
    ),
    ...fresh.slice(0, MOST_NEW).map((record) => keyFinding(record, 'New. ')),
    ...(struck.length ? [] : [computed('None of the records found again has been retracted or withdrawn since.')]),
    ...struck.map((record) => quoted(`No longer standing${standing(record)}`, record.id, record.title)),
  ];
  return { heading: `Since the search of ${previous.startedAt.slice(0, 10)}`, statements };
}

function keysOf({ id, ids, trial }: Evidence): string[] {
  return [id, ids.pmid, ids.doi, trial && ids.nct].filter((key) => key !== undefined);
}

function movement({ pair, label, certainty }: Dossier, previous: Run, { topic }: Findings): string[] {
  const before = previous.report?.candidates.find(
    ({ drug, condition }) => drug === pair.drug.name && condition === pair.condition.name,
  );
  const name = candidateName(pair, topic);
  if (!before) return [`${capitalised(name)} is a new candidate.`];
  if (before.verdict === label && before.certainty === certainty) return [];
  const subject = isPair(topic) ? 'The verdict' : `The verdict on ${name}`;
  return [`${subject} has moved from ${phrase(before.verdict, before.certainty)} to ${phrase(label, certainty)}.`];
}

function phrase(label: VerdictLabel, certainty: Certainty): string {
  return `${VERDICT_LABELS[label].toLowerCase()} (${CERTAINTY_LABELS[certainty]} certainty)`;
}
