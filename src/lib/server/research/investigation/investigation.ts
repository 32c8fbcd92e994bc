import type { Evidence } from '$lib/domain/evidence';
import type { Limits } from '$lib/domain/limits';
import type { Hypothesis, Report, Section } from '$lib/domain/report';
import type { SourceStatus } from '$lib/domain/run';
import { isPair, type Pair, type Topic } from '$lib/domain/topic';
import type { SearchQuery, Source } from '$lib/server/sources/source';
import { counted } from '$lib/domain/words';
import { compareEffects, withAnalysis } from '../advanced/analysis';
import type { Aspect } from '../conversation/aspects';
import { answerAspect, composeBrief } from '../conversation/brief-answer';
import { bestFirst } from '../discover/shortlist';
import type { Judgement } from '../engine';
import type { Search } from '../plan/queries';
import type { OnText } from '../report/builder';
import { candidateName } from '../report/candidates';
import { composeReport } from '../report/compose';
import type { Findings } from '../report/findings';
import { listed } from '../report/wording';
import { verifyHypotheses } from '../verify/verify';
import type { TopicFacts } from '../vocabulary/enrich';
import type { Dossier } from '../weigh/dossier';
import { Casebook } from './casebook';
import { Fieldwork } from './fieldwork';
import { takeIn } from './intake';
import type { LookUp } from './look-up';
import type { ResearchContext } from './open';
import { Progress } from './progress';
import { ReadAhead } from './read-ahead';
import { reappraise } from './reappraise';

type Workbench = ResearchContext & { topic: Topic; limits: Limits; sources: Source[] };

const CANDIDATES_WITH_HYPOTHESES = 4;
const NEW_RECORDS = 'The search brought new records.';

/** One run's state, and the steps that an orchestrator can take on it. */
export class Investigation {
  readonly topic: Topic;
  round = 0;
  dossiers: Dossier[] = [];
  /** The labels of the searches made so far. */
  readonly searched = new Set<string>();
  private analysis: Section | undefined;
  private approved: Pair[] = [];
  private hypotheses: Hypothesis[] = [];
  private facts: TopicFacts = {};
  private readonly casebook: Casebook;
  private readonly field: Fieldwork;
  private readonly progress: Progress;
  private readonly ahead: ReadAhead;

  constructor(private readonly bench: Workbench) {
    this.topic = bench.topic;
    this.casebook = new Casebook(bench.topic, bench.builtin.appraiseNow, bench.limits);
    this.progress = new Progress(bench, () => this.round);
    this.ahead = new ReadAhead(bench.builtin.readAhead, bench.signal);
    this.field = new Fieldwork({
      sources: bench.sources,
      signal: bench.signal,
      timeoutMs: bench.options.searchTimeoutMs,
      read: (records) => takeIn(records, this.casebook, this.progress).then(() => this.readAhead()),
      emit: bench.emit,
    });
  }

  records(): Evidence[] {
    return this.casebook.all();
  }

  sources(): SourceStatus[] {
    return this.field.ledger.statuses();
  }

  /** Says why the next steps are taken, for the timeline of advanced mode. */
  because(reason: string | undefined): this {
    this.progress.reason = reason;
    return this;
  }

  /** Whether the sources have room for a follow-up round. In a crowd it is given up, and the report says so. */
  affords(searches: Search[]): boolean {
    return this.field.affords(this.queriesOf(searches));
  }

  /** Makes one round of searches, and appraises and weighs what they bring. Gives the number of new records. */
  async search(searches: Search[], lookUp?: Promise<LookUp>): Promise<number> {
    const { options, signal } = this.bench;
    const queries = this.queriesOf(searches);
    const before = this.records().length;
    this.round += 1;
    for (const { label } of searches) this.searched.add(label);
    await this.progress.step('searching', `Searching for ${listed(searches.map(({ label }) => label))}`);

    this.readAhead();
    await this.field.search(queries);
    if (lookUp) {
      const { facts, outcome } = await lookUp;
      this.facts = facts;
      this.progress.publish(this.field.ledger.settle(outcome));
    }
    await this.progress.takeTurn();
    this.progress.publish(await this.casebook.rank(options.ranker, signal));
    await this.progress.takeTurn();
    await this.appraise(this.records().length > before);
    return this.records().length - before;
  }

  async judge(): Promise<Judgement> {
    await this.progress.step('judging', `Weighing ${counted(this.casebook.flow().kept, 'record')}`);
    const { topic, round, dossiers, facts, searched } = this;
    return this.bench.engine.judge({ topic, round, dossiers, facts, searched, records: this.records() });
  }

  async hypothesize(): Promise<void> {
    await this.progress.step('hypothesizing', 'Tracing mechanisms');
    const leading = bestFirst(this.dossiers).slice(0, CANDIDATES_WITH_HYPOTHESES);
    const found = await Promise.all(
      leading.map(async ({ pair }) => {
        await this.progress.takeTurn();
        const hypotheses = await this.bench.engine.hypothesize(pair, this.records());
        return verifyHypotheses(hypotheses, (id) => this.casebook.find(id)).slice(0, isPair(this.topic) ? 3 : 1);
      }),
    );
    this.hypotheses = found.flat();
  }

  async analyze(): Promise<void> {
    await this.progress.step('analyzing', "Setting the studies' effects side by side");
    this.analysis = compareEffects(this.topic, bestFirst(this.dossiers));
  }

  /** Writes the full report, or a brief answer on one aspect. */
  async report(aspect?: Aspect): Promise<Report> {
    await this.progress.step('reporting', 'Writing the report');
    const findings = this.findings();
    const onText: OnText = (markdown, cited) => {
      this.progress.publish(this.casebook.admit(cited));
      this.progress.publish({ type: 'text', markdown, cited });
    };
    const { question, notices, find } = findings;
    const report =
      aspect && aspect.kind !== 'record'
        ? composeBrief(question, [answerAspect(aspect.kind, findings)], notices, find, onText)
        : await composeReport(findings, withAnalysis(this.bench.engine.write(findings), this.analysis), onText);
    this.progress.publish({ type: 'appraised', changes: [], flow: this.casebook.flow() });
    return report;
  }

  private findings(): Findings {
    const { request, options, engine, limits, notices } = this.bench;
    const { topic, hypotheses, facts } = this;
    return {
      ...{ topic, hypotheses, facts, limits, notices },
      question: request.question,
      previous: request.previous,
      engine: engine.name,
      date: (options.now?.() ?? new Date()).toISOString().slice(0, 10),
      rounds: this.round,
      dossiers: bestFirst(this.dossiers),
      approved: this.approved.map((pair) => candidateName(pair, topic)),
      corrections: [],
      sources: this.sources(),
      queries: this.field.ledger.queries,
      flow: () => this.casebook.flow(),
      find: (id) => this.casebook.find(id),
    };
  }

  /** Every round but the first is optional. */
  private queriesOf(searches: Search[]): SearchQuery[] {
    const { limits, request } = this.bench;
    const always = { years: limits.years, fresh: Boolean(request.previous), ...(this.round > 0 && { optional: true }) };
    return searches.flatMap(({ queries }) => queries).map((query) => ({ ...query, ...always }));
  }

  /** For the question's pair, or the candidate that leads so far. */
  private readAhead(): void {
    const pair = isPair(this.topic) ? this.topic : bestFirst(this.dossiers)[0]?.pair;
    if (pair) this.ahead.offer(this.records(), pair);
  }

  private async appraise(hasNews: boolean): Promise<void> {
    const { engine, model } = this.bench;
    this.weigh();
    if (!model) return;
    if (hasNews && !model.givenUp) {
      this.because(NEW_RECORDS);
      await this.progress.step('judging', `Reading the best studies with ${engine.name}`);
    }
    await reappraise(engine, this.topic, this.dossiers, this.casebook);
    this.weigh();
  }

  private weigh(): void {
    const { dossiers, approved, event } = this.casebook.weigh(this.facts);
    this.dossiers = dossiers;
    this.approved = approved;
    this.progress.publish(event);
  }
}
