import { setImmediate as nextTurn } from 'node:timers/promises';
import type { RunEvent } from '$lib/domain/events';
import type { Evidence } from '$lib/domain/evidence';
import type { Limits } from '$lib/domain/limits';
import type { Hypothesis, Report, Section } from '$lib/domain/report';
import type { Phase, SourceStatus } from '$lib/domain/run';
import { isPair, type Pair, type Topic } from '$lib/domain/topic';
import { gather } from '$lib/server/search/gather';
import type { SearchQuery, Source } from '$lib/server/sources/source';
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
import { counted, listed } from '../report/wording';
import { verifyHypotheses } from '../verify/verify';
import type { TopicFacts } from '../vocabulary/enrich';
import type { Dossier } from '../weigh/dossier';
import { Casebook } from './casebook';
import type { LookUp } from './look-up';
import type { ResearchContext } from './open';
import { rerouteQueries, withLocalSources } from './routing';
import { SourceLedger } from './source-ledger';

type Workbench = ResearchContext & { topic: Topic; limits: Limits; sources: Source[] };

const CANDIDATES_WITH_HYPOTHESES = 4;
/** How many of a candidate's records a model reads: the question's one, or each of an open question's leaders. */
const READ_FOR_A_PAIR = 24;
const READ_FOR_A_CANDIDATE = 6;
const CANDIDATES_READ = 6;
const NEW_RECORDS = 'The search brought new records.';
const AGENTS: Record<Phase, string> = {
  searching: 'Search',
  judging: 'Judge',
  hypothesizing: 'Hypothesis',
  analyzing: 'Analysis',
  reporting: 'Report',
};

/** One run's state, and the steps that an orchestrator can take on it. */
export class Investigation {
  readonly topic: Topic;
  round = 0;
  dossiers: Dossier[] = [];
  /** The labels of the searches made so far. */
  readonly searched = new Set<string>();
  private reason: string | undefined = 'Every question opens with a broad search.';
  private analysis: Section | undefined;
  private approved: Pair[] = [];
  private hypotheses: Hypothesis[] = [];
  private facts: TopicFacts = {};
  private readonly casebook: Casebook;
  private readonly ledger = new SourceLedger();

  constructor(private readonly bench: Workbench) {
    this.topic = bench.topic;
    this.casebook = new Casebook(bench.topic, bench.builtin.appraiseNow, bench.limits);
  }

  records(): Evidence[] {
    return this.casebook.all();
  }

  sources(): SourceStatus[] {
    return this.ledger.statuses();
  }

  /** Says why the next steps are taken, for the timeline of advanced mode. */
  because(reason: string | undefined): this {
    this.reason = reason;
    return this;
  }

  /** Makes one round of searches, and appraises and weighs what they bring. Gives the number of new records. */
  async search(searches: Search[], lookUp?: Promise<LookUp>): Promise<number> {
    const { limits, request, options, signal } = this.bench;
    const before = this.records().length;
    this.round += 1;
    for (const { label } of searches) this.searched.add(label);
    await this.step('searching', `Searching for ${listed(searches.map(({ label }) => label))}`);

    const fresh = Boolean(request.previous);
    const queries = searches
      .flatMap((search) => search.queries)
      .map((query) => ({ ...query, years: limits.years, fresh }));
    await this.ask(queries.map(withLocalSources));
    await this.ask(
      rerouteQueries(
        queries,
        this.available().map(({ name }) => name),
      ),
    );
    if (lookUp) {
      const { facts, outcome } = await lookUp;
      this.facts = facts;
      this.publish(this.ledger.settle(outcome));
    }
    this.publish(await this.casebook.rank(options.ranker, signal));
    await this.appraise(this.records().length > before);
    return this.records().length - before;
  }

  async judge(): Promise<Judgement> {
    await this.step('judging', `Weighing ${counted(this.casebook.flow().kept, 'record')}`);
    const { topic, round, dossiers, facts, searched } = this;
    return this.bench.engine.judge({ topic, round, dossiers, facts, searched, records: this.records() });
  }

  async hypothesize(): Promise<void> {
    await this.step('hypothesizing', 'Tracing mechanisms');
    const leading = bestFirst(this.dossiers).slice(0, CANDIDATES_WITH_HYPOTHESES);
    const found = await Promise.all(
      leading.map(async ({ pair }) => {
        const hypotheses = await this.bench.engine.hypothesize(pair, this.records());
        return verifyHypotheses(hypotheses, (id) => this.casebook.find(id)).slice(0, isPair(this.topic) ? 3 : 1);
      }),
    );
    this.hypotheses = found.flat();
  }

  async analyze(): Promise<void> {
    await this.step('analyzing', "Setting the studies' effects side by side");
    this.analysis = compareEffects(this.topic, bestFirst(this.dossiers));
  }

  /** Writes the full report, or a brief answer on one aspect. */
  async report(aspect?: Aspect): Promise<Report> {
    await this.step('reporting', 'Writing the report');
    const findings = this.findings();
    const onText: OnText = (markdown, cited) => {
      this.publish(this.casebook.admit(cited));
      this.publish({ type: 'text', markdown, cited });
    };
    const { question, notices, find } = findings;
    const report =
      aspect && aspect.kind !== 'record'
        ? composeBrief(question, [answerAspect(aspect.kind, findings)], notices, find, onText)
        : await composeReport(findings, withAnalysis(this.bench.engine.write(findings), this.analysis), onText);
    this.publish({ type: 'appraised', changes: [], flow: this.casebook.flow() });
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
      queries: this.ledger.queries,
      flow: () => this.casebook.flow(),
      find: (id) => this.casebook.find(id),
    };
  }

  /** A source that has failed is not asked again in the same run: it would cost each round its time-out. */
  private available(): Source[] {
    const failed = this.ledger.failed();
    return this.bench.sources.filter(({ name }) => !failed.includes(name));
  }

  private async ask(queries: SearchQuery[]): Promise<void> {
    await gather(this.available(), queries, {
      signal: this.bench.signal,
      timeoutMs: this.bench.options.searchTimeoutMs,
      onRecords: (name, records) => {
        this.ledger.count(name, records);
        this.publish(this.casebook.add(records));
      },
      onSettled: (outcome) => this.publish(this.ledger.settle(outcome)),
    });
  }

  private async appraise(hasNews: boolean): Promise<void> {
    const { engine, model } = this.bench;
    this.weigh();
    if (!model) return;
    if (hasNews && !model.givenUp)
      await this.because(NEW_RECORDS).step('judging', `Reading the best studies with ${engine.name}`);
    const most = isPair(this.topic) ? READ_FOR_A_PAIR : READ_FOR_A_CANDIDATE;
    await Promise.all(
      bestFirst(this.dossiers).map(async ({ pair, records }, rank) => {
        const appraisals = await engine.appraise(records, pair, rank < CANDIDATES_READ ? most : 0);
        records.forEach(({ id, appraisal }, n) => this.casebook.revise(id, pair, appraisals[n] ?? appraisal));
      }),
    );
    this.weigh();
  }

  private weigh(): void {
    const { dossiers, approved, event } = this.casebook.weigh(this.facts);
    this.dossiers = dossiers;
    this.approved = approved;
    this.publish(event);
  }

  private async step(type: Phase, message: string): Promise<void> {
    this.bench.signal.throwIfAborted();
    const who = this.bench.mode === 'advanced' && { agent: AGENTS[type], reason: this.reason };
    this.publish({ type, round: this.round, message, ...who });
    // The step may hold the thread, so its event must get out first.
    await nextTurn();
    this.bench.signal.throwIfAborted();
  }

  private publish(event: RunEvent | undefined): void {
    if (event) this.bench.emit(event);
  }
}
