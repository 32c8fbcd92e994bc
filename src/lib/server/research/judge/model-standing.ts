import { describeTopic, isPair, type Topic } from '$lib/domain/topic';
import { fitted, sizeOf } from '$lib/server/models/fit';
import { candidateName } from '../report/candidates';
import type { Dossier } from '../weigh/dossier';

const MOST_STUDIES = 24;

/** Where a run stands, for a model: the verdicts, `more`, and as many of the heaviest studies as there is room for. */
export function describeStanding(topic: Topic, dossiers: Dossier[], more: object, room: number): object {
  const outline = {
    question: describeTopic(topic),
    candidates: dossiers.map(({ pair, label, certainty, relevant }) => ({
      name: isPair(topic) ? pair.drug.name : candidateName(pair, topic),
      verdict: label,
      certainty,
      studies: relevant.length,
    })),
    ...more,
  };
  const studies = dossiers
    .flatMap(({ relevant }) => relevant.slice(0, Math.ceil(MOST_STUDIES / dossiers.length)))
    .sort((a, b) => b.appraisal.weight - a.appraisal.weight)
    .map(({ title, date, appraisal: { design, stance, participants } }) => ({
      title,
      year: date?.slice(0, 4),
      design,
      stance,
      participants,
    }));
  return { ...outline, studies: fitted(studies, room - sizeOf(outline)) };
}
