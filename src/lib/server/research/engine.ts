import type { Assessment } from '$lib/domain/assessment';
import type { Appraisal, Evidence } from '$lib/domain/evidence';
import type { Hypothesis, Section } from '$lib/domain/report';
import type { Pair, Topic } from '$lib/domain/topic';
import type { Search } from './plan/queries';
import type { Findings } from './report/findings';
import type { Dossier } from './weigh/dossier';

/** A topic to research, with a note on anything that was left out; or a short reply where there is none. */
export type Plan = { topic: Topic; note?: string } | { reply: string };

/** Where a run stands when it is judged. */
export interface Standing {
  topic: Topic;
  round: number;
  /** The question's one dossier, or the shortlist of an open question. */
  dossiers: Dossier[];
  /** Everything found, on topic or not: a mechanism may come from a study of the drug alone. */
  records: Evidence[];
  /** The labels of the searches made so far. */
  searched: ReadonlySet<string>;
}

export interface Judgement {
  assessment: Assessment;
  /** The searches behind `assessment.nextQueries`. */
  searches: Search[];
}

/** Who does each step of a run. Weighing, the verdict, citation numbers and references are never the engine's. */
export interface Engine {
  /** `builtin` or `provider/model`. */
  name: string;
  plan(question: string): Promise<Plan>;
  /** Gives one appraisal for each record, in order. The records come best first. */
  appraise(records: Evidence[], pair: Pair): Promise<Appraisal[]>;
  judge(standing: Standing): Promise<Judgement>;
  hypothesize(pair: Pair, records: Evidence[]): Promise<Hypothesis[]>;
  /** The report's body, between the verdict and the limitations. */
  write(findings: Findings): AsyncIterable<Section> | Iterable<Section>;
}
