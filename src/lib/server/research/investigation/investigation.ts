import type { RunEvent } from '$lib/domain/events';
import type { Evidence } from '$lib/domain/evidence';
import type { Limits } from '$lib/domain/limits';
import type { Hypothesis, Report, Section } from '$lib/domain/report';
import type { Phase, SourceStatus } from '$lib/domain/run';
import { isPair, type Pair, type Topic } from '$lib/domain/topic';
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
import { Fieldwork } from './fieldwork';
import type { LookUp } from './look-up';
import type { ResearchContext } from './open';
import { during, takeTurn } from './thread';

type Workbench = ResearchContext & { topic: Topic; limits: Limits; sources: Source[] };

const CANDIDATES_WITH_HYPOTHESES = 4;
/** How many of a candidate's records a model reads: the question's one, or each of an open question's leaders. */
const READ_FOR_A_PAIR = 24;
const READ_FOR_A_CANDIDATE = 6;
const CANDIDATES_READ = 6;
/** How long a run reads records before it lets others have the thread. */
const STRETCH_MS = 15;
const BETWEEN_CARDS_MS = 500;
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
  private readonly field: Fieldwork;

  constructor(private readonly bench: Workbench) {
    this.topic = bench.topic;
    this.casebook = new Casebook(bench.topic, bench.builtin.appraiseNow, bench.limits);
    this.field = new Fieldwork({
      sources: bench.sources,
      signal: bench.signal,
      timeoutMs: bench.options.searchTimeoutMs,
      read: (records) => this.read(records),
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
    this.reason = reason;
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
    await this.step('searching', `Searching for ${listed(searches.map(({ label }) => label))}`);

    await this.field.search(queries);
    if (lookUp) {
      const { facts, outcome } = await lookUp;
      this.facts = facts;
      this.publish(this.field.ledger.settle(outcome));
    }
    await this.takeTurn();
    this.publish(await this.casebook.rank(options.ranker, signal));
    await this.takeTurn();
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

  /** Reads a reply in short stretches. The first cards go out at once, and the rest in a few events, each a write. */
  private async read(records: Evidence[]): Promise<void> {
    let publishAt = 0;
    for (const unread = [...records]; unread.length;) {
      await this.takeTurn();
      for (const record of during(STRETCH_MS, unread)) this.casebook.add(record);
      const news = performance.now() >= publishAt || !unread.length ? this.casebook.news() : undefined;
      if (news) publishAt = performance.now() + BETWEEN_CARDS_MS;
      this.publish(news);
    }
  }

  private async takeTurn(): Promise<void> {
    await takeTurn();
    this.bench.signal.throwIfAborted();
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
    await this.takeTurn();
  }

  private publish(event: RunEvent | undefined): void {
    if (event) this.bench.emit(event);
  }
}
