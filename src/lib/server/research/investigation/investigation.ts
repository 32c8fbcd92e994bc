import type { RunEvent } from '$lib/domain/events';
import type { Evidence } from '$lib/domain/evidence';
import { SOURCE_LABELS } from '$lib/domain/labels';
import type { Hypothesis, Report } from '$lib/domain/report';
import type { Notice, Phase, SourceStatus } from '$lib/domain/run';
import { isPair, type Pair, type Topic } from '$lib/domain/topic';
import { gather } from '$lib/server/search/gather';
import type { Ranker } from '$lib/server/search/ranker';
import type { SearchQuery, Source } from '$lib/server/sources/source';
import type { BuiltinEngine } from '../builtin-engine';
import { bestFirst } from '../discover/shortlist';
import type { Engine, Judgement } from '../engine';
import { rerouteQueries, type Search } from '../plan/queries';
import { composeReport } from '../report/compose';
import { counted, listed } from '../report/wording';
import { verifyHypotheses } from '../verify/verify';
import type { Dossier } from '../weigh/dossier';
import { Casebook } from './casebook';
import { SourceLedger } from './source-ledger';

export interface Workbench {
  question: string;
  topic: Topic;
  engine: Engine;
  builtin: BuiltinEngine;
  sources: Source[];
  ranker: Ranker;
  searchTimeoutMs: number;
  now(): Date;
  /** Every notice that the run has given so far. */
  notices(): Notice[];
  emit(event: RunEvent): void;
  signal: AbortSignal;
}

const CANDIDATES_WITH_HYPOTHESES = 4;

/** One run's state, and the steps that an orchestrator can take on it. */
export class Investigation {
  round = 0;
  dossiers: Dossier[] = [];
  private approved: Pair[] = [];
  private hypotheses: Hypothesis[] = [];
  private readonly casebook: Casebook;
  private readonly ledger = new SourceLedger();
  private readonly searched = new Set<string>();

  constructor(private readonly bench: Workbench) {
    this.casebook = new Casebook(bench.topic, bench.builtin.appraiseNow);
  }

  records(): Evidence[] {
    return this.casebook.all();
  }

  sources(): SourceStatus[] {
    return this.ledger.statuses();
  }

  /** Makes one round of searches, and appraises and weighs what they bring. Gives the number of new records. */
  async search(searches: Search[]): Promise<number> {
    const before = this.records().length;
    this.round += 1;
    for (const { label } of searches) this.searched.add(label);
    this.step('searching', `Searching for ${listed(searches.map(({ label }) => label))}`);

    const queries = searches.flatMap((search) => search.queries);
    await this.ask(queries);
    await this.ask(rerouteQueries(queries, this.ledger.failed()));
    this.publish(await this.casebook.rank(this.bench.ranker, this.bench.signal));
    await this.appraise();
    return this.records().length - before;
  }

  async judge(): Promise<Judgement> {
    this.step('judging', `Weighing ${counted(this.casebook.flow().kept, 'record')}`);
    const { round, dossiers, searched } = this;
    return this.bench.engine.judge({ topic: this.bench.topic, round, dossiers, records: this.records(), searched });
  }

  async hypothesize(): Promise<void> {
    this.step('hypothesizing', 'Tracing mechanisms');
    const open = !isPair(this.bench.topic);
    const leading = bestFirst(this.dossiers);
    const found = await Promise.all(
      leading.slice(0, CANDIDATES_WITH_HYPOTHESES).map(async ({ pair }) => {
        const hypotheses = await this.bench.engine.hypothesize(pair, this.records());
        return verifyHypotheses(hypotheses, (id) => this.casebook.find(id)).slice(0, open ? 1 : 3);
      }),
    );
    this.hypotheses = found.flat();
  }

  async report(): Promise<Report> {
    this.step('reporting', 'Writing the report');
    const { question, topic, engine } = this.bench;
    const findings = {
      question,
      topic,
      engine: engine.name,
      date: this.bench.now().toISOString().slice(0, 10),
      rounds: this.round,
      dossiers: bestFirst(this.dossiers),
      approved: this.approved,
      hypotheses: this.hypotheses,
      sources: this.sources(),
      queries: this.ledger.queries,
      notices: this.bench.notices(),
      flow: () => this.casebook.flow(),
      find: (id: string) => this.casebook.find(id),
    };
    const report = await composeReport(findings, engine.write(findings), (markdown, cited) => {
      this.publish(this.casebook.admit(cited));
      this.publish({ type: 'text', markdown });
    });
    this.publish({ type: 'appraised', changes: [], flow: this.casebook.flow() });
    return report;
  }

  /** A source that has failed is not asked again in the same run: it would cost each round its time-out. */
  private async ask(queries: SearchQuery[]): Promise<void> {
    const failed = this.ledger.failed();
    const sources = this.bench.sources.filter(({ name }) => !failed.includes(name));
    const forSample = sources.some(({ name }) => name === 'sample');
    await gather(sources, forSample ? queries.map(({ sources, ...query }) => query) : queries, {
      signal: this.bench.signal,
      timeoutMs: this.bench.searchTimeoutMs,
      onRecords: (name, records) => {
        this.ledger.count(name, records);
        this.publish(this.casebook.add(records));
      },
      onSettled: (outcome) => this.publish(this.ledger.settle(outcome)),
    });
  }

  /** Tells the reader of each source that failed. */
  noteFailures(): void {
    for (const { name, status, count, error } of this.sources()) {
      if (status !== 'failed') continue;
      const lost = count ? 'answered only in part' : 'could not be searched';
      const message = `${SOURCE_LABELS[name]} ${lost}, so evidence may be missing. ${error ?? ''}`.trim();
      this.publish({ type: 'notice', notice: { code: 'source_failed', message } });
    }
  }

  private async appraise(): Promise<void> {
    const { engine, builtin } = this.bench;
    this.weigh();
    if (engine === builtin) return;
    await Promise.all(
      this.dossiers.map(async ({ pair, records }) => {
        const appraisals = await engine.appraise(records, pair);
        records.forEach(({ id, appraisal }, n) => this.casebook.revise(id, pair, appraisals[n] ?? appraisal));
      }),
    );
    this.weigh();
  }

  private weigh(): void {
    const { dossiers, approved, event } = this.casebook.weigh();
    this.approved = approved;
    this.dossiers = dossiers;
    this.publish(event);
  }

  private step(type: Phase, message: string): void {
    this.bench.signal.throwIfAborted();
    this.publish({ type, round: this.round, message });
  }

  private publish(event: RunEvent | undefined): void {
    if (event) this.bench.emit(event);
  }
}
