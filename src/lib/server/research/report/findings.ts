import type { Correction } from '$lib/domain/correction';
import type { Limits } from '$lib/domain/limits';
import type { Hypothesis } from '$lib/domain/report';
import type { Flow, Notice, Run, SentQuery, SourceStatus } from '$lib/domain/run';
import type { Topic } from '$lib/domain/topic';
import type { FindRecord } from '../verify/verify';
import type { TopicFacts } from '../vocabulary/enrich';
import type { Dossier } from '../weigh/dossier';

/** Everything that a report is written from. */
export interface Findings {
  question: string;
  topic: Topic;
  engine: string;
  /** YYYY-MM-DD. */
  date: string;
  rounds: number;
  /** The question's one dossier, or an open question's candidates, best first. */
  dossiers: Dossier[];
  /** Uses that came up and are already approved. */
  approved: string[];
  facts: TopicFacts;
  limits: Limits;
  corrections: Correction[];
  /** The run that this one checks for new evidence. */
  previous?: Run;
  hypotheses: Hypothesis[];
  sources: SourceStatus[];
  queries: SentQuery[];
  notices: Notice[];
  /** Read last, since citing a record that was off topic brings it in. */
  flow(): Flow;
  find: FindRecord;
}

export function yearOfFindings({ date }: Findings): number {
  return Number(date.slice(0, 4));
}
