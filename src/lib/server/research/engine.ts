import type { Assessment } from '$lib/domain/assessment';
import type { Appraisal, Appraised, Evidence } from '$lib/domain/evidence';
import type { Hypothesis } from '$lib/domain/report';
import type { Pair, Topic } from '$lib/domain/topic';
import type { Limits } from '$lib/domain/limits';
import type { Run } from '$lib/domain/run';
import type { Aspect } from './conversation/aspects';
import type { TopicFacts } from './vocabulary/enrich';
import type { Search } from './plan/queries';
import type { Draft } from './report/builder';
import type { Findings } from './report/findings';
import type { Dossier } from './weigh/dossier';

export type Plan =
  /** A topic to research. `note` says what was left out; with `aspect`, only that is answered, and briefly. */
  | { topic: Topic; note?: string; limits?: Limits; aspect?: Aspect }
  /** A follow-up that an earlier run's evidence answers. `drug` narrows an open question to one candidate. */
  | { from: Run; aspect: Aspect; drug?: string }
  | { reply: string };

/** Where a run stands when it is judged. */
export interface Standing {
  topic: Topic;
  round: number;
  /** The question's one dossier, or the shortlist of an open question. */
  dossiers: Dossier[];
  /** Everything found, on topic or not: a mechanism may come from a study of the drug alone. */
  records: Evidence[];
  /** What Open Targets knows of the drug and the condition; empty where it could not be asked. */
  facts: TopicFacts;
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
  plan(question: string, history: Run[]): Promise<Plan>;
  /** Gives one appraisal for each record, in order. A model reads only the best `most` of them. */
  appraise(records: Appraised[], pair: Pair, most: number): Promise<Appraisal[]>;
  judge(standing: Standing): Promise<Judgement>;
  hypothesize(pair: Pair, records: Evidence[]): Promise<Hypothesis[]>;
  /** The report's body, between the verdict and the limitations. */
  write(findings: Findings): AsyncIterable<Draft> | Iterable<Draft>;
}
