import type { RunEvent } from '$lib/domain/events';
import type { Model } from '$lib/server/models/model';
import { bestFirst } from '../discover/shortlist';
import type { Judgement } from '../engine';
import type { Investigation } from '../investigation/investigation';
import { MOST_NEXT_SEARCHES } from '../judge/gaps';
import { searchFor } from '../plan/model-search';
import type { Search } from '../plan/queries';
import { candidateName } from '../report/candidates';
import { runSimpleLoop } from '../simple-loop';
import { nextOrders, type Order } from './model-manager';

const MOST_IDLE_TURNS = 2;
const CANDIDATES_CHALLENGED = 3;
const ROUTINE = 'Every report needs this step.';

/** Advanced mode, from the end of the first search until all is ready for the report. */
export class Team {
  private readonly done: string[] = [];
  /** The judge's view of the latest round, once it has given one. */
  private judgement: Judgement | undefined;
  private readonly closing = new Map<Order['name'], string | undefined>();

  constructor(
    private readonly investigation: Investigation,
    private readonly model: Model,
    private readonly maxRounds: number,
    private readonly emit: (event: RunEvent) => void,
  ) {}

  async run(): Promise<void> {
    await this.manage();
    await this.finish();
  }

  private async manage(): Promise<void> {
    let idle = 0;
    // A round takes two turns: one to search, and one to judge.
    for (let turn = 0; turn < this.maxRounds * 2 && idle < MOST_IDLE_TURNS; turn += 1) {
      if (this.roundsLeft() === 0) return;
      const orders = await nextOrders(this.model, this.investigation, {
        done: this.done,
        leads: this.leads().map(({ label }) => label),
        gaps: this.judgement?.assessment.gaps ?? [],
        roundsLeft: this.roundsLeft(),
      });
      if (!orders) return;
      idle = (await this.carryOut(orders)) ? 0 : idle + 1;
      if (this.closing.has('report')) return;
    }
    this.model.notify(
      'manager_stalled',
      'The manager was making no progress, so the remaining steps ran in their usual order.',
    );
  }

  /** Gives whether the orders moved the research on. */
  private async carryOut(orders: Order[]): Promise<boolean> {
    const { topic, dossiers } = this.investigation;
    const wanted = orders.flatMap((order) => {
      const searches = order.name === 'search' ? [searchFor(order.input, topic, dossiers) ?? []].flat() : [];
      return this.unsearched(order.name === 'follow_leads' ? this.leads() : searches).map((search) => ({
        search,
        order,
      }));
    });
    const reasons = new Set(wanted.flatMap(({ order }) => order.reason ?? []));
    const found = await this.search(
      wanted.map(({ search }) => search),
      [...reasons].join(' '),
    );
    this.done.push(...new Set(wanted.map(({ order }) => order.name)));

    let moved = found > 0;
    for (const { name, reason } of orders) {
      if (name === 'search' || name === 'follow_leads') continue;
      if (name === 'judge') {
        if (this.judgement || this.roundsLeft() === 0) continue;
        this.judgement = await this.investigation.because(reason).judge();
        this.emit({ type: 'assessed', assessment: this.judgement.assessment });
        moved ||= !this.done.includes(name);
      } else {
        // These read all the evidence, so they wait until the searching is over.
        if (this.closing.has(name)) continue;
        this.closing.set(name, reason);
        moved = true;
      }
      this.done.push(name);
    }
    return moved;
  }

  /** Does whatever the manager left undone, so that no report is thinner than simple mode's. */
  private async finish(): Promise<void> {
    const { investigation } = this;
    const { topic, dossiers } = investigation;
    const challenges = bestFirst(dossiers)
      .filter(({ label }) => label === 'supported' || label === 'promising')
      .slice(0, CANDIDATES_CHALLENGED)
      .flatMap(
        ({ pair }) =>
          searchFor({ candidate: candidateName(pair, topic), terms: [], against: true }, topic, dossiers) ?? [],
      );
    await this.search(
      [...this.leads(), ...challenges],
      'Open leads and the evidence against are followed before any report.',
    );
    if (!this.judgement)
      await runSimpleLoop(
        investigation.because('The evidence is weighed, and its leads followed, before any report.'),
        this.maxRounds,
        this.emit,
      );

    const reason = (name: Order['name']): string | undefined =>
      this.closing.has(name) ? this.closing.get(name) : ROUTINE;
    await investigation.because(reason('hypothesize')).hypothesize();
    await investigation.because(reason('analyze')).analyze();
    investigation.because(reason('report'));
  }

  private async search(wanted: Search[], reason: string): Promise<number> {
    const searches = this.unsearched(wanted).slice(0, MOST_NEXT_SEARCHES + CANDIDATES_CHALLENGED);
    if (!searches.length || this.roundsLeft() === 0 || !this.investigation.affords(searches)) return 0;
    this.judgement = undefined;
    return this.investigation.because(reason || undefined).search(searches);
  }

  private unsearched(searches: Search[]): Search[] {
    const distinct = new Map(searches.map((search) => [search.label, search]));
    return [...distinct.values()].filter(({ label }) => !this.investigation.searched.has(label));
  }

  private leads(): Search[] {
    return this.judgement?.searches ?? [];
  }

  private roundsLeft(): number {
    return Math.max(0, this.maxRounds - this.investigation.round);
  }
}
