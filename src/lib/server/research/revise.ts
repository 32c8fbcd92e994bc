import type { Correction } from '$lib/domain/correction';
import { AppError } from '$lib/domain/errors';
import type { Revision } from '$lib/domain/events';
import type { Appraisal, Evidence } from '$lib/domain/evidence';
import type { Run } from '$lib/domain/run';
import { writeBody } from './report/body';
import { composeReport } from './report/compose';
import { findingsOf, isResearched } from './report/run-findings';
import { verifyHypotheses } from './verify/verify';
import { MIN_DIRECTNESS } from './weigh/grade';

/**
 * Works out a run's verdict and report again under all of a reader's corrections, with no search and no model.
 * `run` is the run as its log has it, without any earlier revision. `previous` is the run that it rechecked.
 */
export async function reviseRun(run: Run, corrections: Correction[], previous?: Run): Promise<Revision> {
  if (!isResearched(run)) throw new AppError('not_revisable', 'Only a finished report can be corrected.', 409);
  const byId = new Map(corrections.map((correction) => [correction.evidenceId, correction]));
  for (const id of byId.keys()) {
    if (!run.evidence.some((record) => record.id === id)) {
      throw new AppError('unknown_evidence', `This run has no record with the id ${id}.`, 404);
    }
  }

  const evidence = run.evidence.map((record) => correct(record, byId.get(record.id)));
  const unrevised = findingsOf({ ...run, evidence, corrections });
  const standing = (id: string) => (byId.get(id)?.excluded ? undefined : unrevised.find(id));
  const findings = { ...unrevised, previous, hypotheses: verifyHypotheses(unrevised.hypotheses, standing) };

  const reweighed = findings.dossiers.flatMap(({ records }) => records);
  const changes = evidence.flatMap(({ id, relevance, appraisal, otherAppraisals }) => {
    const own = reweighed.filter((record) => record.id === id).map((record) => record.appraisal);
    const latest = (old: Appraisal): Appraisal =>
      own.find(({ drug, condition }) => drug === old.drug && condition === old.condition) ?? old;
    const scores = {
      id,
      relevance,
      appraisal: appraisal && latest(appraisal),
      otherAppraisals: otherAppraisals?.map(latest),
    };
    return own.length || byId.has(id) ? [scores] : [];
  });
  return { type: 'revised', corrections, changes, report: await composeReport(findings, writeBody(findings)) };
}

/** An exclusion holds for every candidate; a stance is for the one that the record's card shows. */
function correct(record: Evidence, correction: Correction | undefined): Evidence {
  const { appraisal, otherAppraisals } = record;
  if (!correction || !appraisal) return record;
  if (correction.excluded) {
    const exclude = (each: Appraisal): Appraisal => ({ ...each, excluded: true, weight: 0 });
    return { ...record, appraisal: exclude(appraisal), otherAppraisals: otherAppraisals?.map(exclude) };
  }
  if (!correction.stance) return record;
  // To give a record a stance is to say that it bears on the question.
  const directness = appraisal.directness < MIN_DIRECTNESS && { directness: 1, caveat: undefined };
  return { ...record, appraisal: { ...appraisal, stance: correction.stance, role: 'treatment', ...directness } };
}
