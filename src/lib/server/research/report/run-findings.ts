import type { Appraised } from '$lib/domain/evidence';
import type { Report } from '$lib/domain/report';
import type { Run } from '$lib/domain/run';
import type { Pair, Topic } from '$lib/domain/topic';
import { bestFirst } from '../discover/shortlist';
import { lookUpCondition } from '../vocabulary/conditions';
import { lookUpDrug } from '../vocabulary/drugs';
import { unknownConcept } from '../vocabulary/table';
import { buildDossier } from '../weigh/dossier';
import type { Findings } from './findings';

/** A run that researched a topic and wrote a full report, as a short reply or a brief answer did not. */
export type Researched = Run & { topic: Topic; report: Report };

export function isResearched(run: Run): run is Researched {
  return Boolean(run.topic && run.report && run.assessments.length);
}

/** Weighs a finished run's evidence again, from the appraisals that it holds. */
export function findingsOf(run: Researched): Findings {
  const { topic, report, evidence } = run;
  const byId = new Map(evidence.map((record) => [record.id, record]));
  const dossiers = report.candidates.map(({ drug, condition }) => {
    const pair: Pair = {
      ...topic,
      drug: topic.drug ?? lookUpDrug(drug)?.concept ?? unknownConcept(drug),
      condition: topic.condition ?? lookUpCondition(condition) ?? unknownConcept(condition),
    };
    const records = evidence.flatMap((record): Appraised[] => {
      const appraisals = [record.appraisal, ...(record.otherAppraisals ?? [])];
      const appraisal = appraisals.find((each) => each?.drug === drug && each.condition === condition);
      return appraisal ? [{ ...record, appraisal }] : [];
    });
    return buildDossier(pair, records);
  });
  const { question, engine, sources, queries, notices, limits, corrections } = run;
  return {
    ...{ question, topic, engine, sources, queries, notices, limits, corrections },
    date: run.startedAt.slice(0, 10),
    rounds: run.assessments.at(-1)?.round ?? 0,
    dossiers: bestFirst(dossiers),
    approved: report.approved,
    hypotheses: report.hypotheses,
    facts: {},
    flow: () => run.flow,
    find: (id) => byId.get(id),
  };
}
