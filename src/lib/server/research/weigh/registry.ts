import type { Appraised, Trial } from '$lib/domain/evidence';
import type { Dossier } from './dossier';
import { isDirect } from './grade';
import { yearOf } from './traits';

export type Registered = Appraised & { trial: Trial };

export interface Running extends Registered {
  /** The year in which it was due to end, where that is past: entries are often left as they were. */
  overdueSince?: number;
  /** Its results are posted, or a paper reports it. */
  reported: boolean;
}

export interface Registry {
  /** Each list has the trials of this very question first, and of those the largest. */
  all: Registered[];
  running: Running[];
  stopped: Registered[];
  /** Completed long enough ago to have reported, with no posted results and no paper among the records. */
  unreported: Registered[];
}

const RUNNING = ['RECRUITING', 'NOT_YET_RECRUITING', 'ACTIVE_NOT_RECRUITING', 'ENROLLING_BY_INVITATION'];
const STOPPED = ['TERMINATED', 'SUSPENDED', 'WITHDRAWN'];
/** A trial of a neighbouring question decides nothing, but is still worth knowing of. */
const LISTED_DIRECTNESS = 0.4;
const YEARS_TO_REPORT = 2;
/** Stands in for a trial's length where the registry gives only its start. */
const USUAL_YEARS_TO_COMPLETE = 4;

export function registeredTrials({ relevant }: Dossier): Registered[] {
  return relevant
    .filter((record): record is Registered => Boolean(record.trial) && isWorthListing(record))
    .sort((a, b) => Number(isDirect(b)) - Number(isDirect(a)) || sizeOf(b) - sizeOf(a) || a.id.localeCompare(b.id));
}

function isWorthListing({ appraisal: { directness, caveat } }: Appraised): boolean {
  return directness >= LISTED_DIRECTNESS && caveat !== 'other_aim';
}

export function readRegistry(dossier: Dossier, year: number): Registry {
  const all = registeredTrials(dossier);
  const named = new Set(dossier.records.filter(({ trial }) => !trial).flatMap(({ trialIds }) => trialIds ?? []));
  const isReported = ({ trial, ids }: Registered): boolean =>
    trial.hasResults || trial.resultPmids.length > 0 || named.has(ids.nct ?? '');
  const isUnreported = (record: Registered): boolean => {
    const ended = lastYearOf(record) ?? (yearOf(record) ?? year) + USUAL_YEARS_TO_COMPLETE;
    return record.trial.status === 'COMPLETED' && !isReported(record) && year - ended > YEARS_TO_REPORT;
  };
  const asRunning = (record: Registered): Running => {
    const due = lastYearOf(record) ?? year;
    return { ...record, reported: isReported(record), ...(due < year && { overdueSince: due }) };
  };
  return {
    all,
    running: all.filter(({ trial }) => RUNNING.includes(trial.status)).map(asRunning),
    stopped: all.filter(({ trial }) => STOPPED.includes(trial.status)),
    unreported: all.filter(isUnreported),
  };
}

function lastYearOf({ trial }: Registered): number | undefined {
  return Number(trial.completionDate?.slice(0, 4)) || undefined;
}

export function sizeOf({ trial }: Registered): number {
  return trial.enrollment?.count ?? 0;
}

/** "Phase 3". A trial that was withdrawn enrolled nobody, so it reached no phase. */
export function furthestPhase(trials: Registered[]): string | undefined {
  const phases = trials.filter(({ trial }) => trial.status !== 'WITHDRAWN').flatMap(({ trial }) => trial.phases);
  const furthest = Math.max(0, ...phases.map((phase) => Number(/\d/.exec(phase)?.[0] ?? 0)));
  return furthest ? `Phase ${furthest}` : undefined;
}
