import type { EventOf } from '$lib/domain/events';
import type { Appraisal, Appraised, Evidence } from '$lib/domain/evidence';
import type { Limits } from '$lib/domain/limits';
import type { Flow } from '$lib/domain/run';
import { describeTopic, isPair, type Pair, type Topic } from '$lib/domain/topic';
import { EvidencePool, type PoolChange } from '$lib/server/search/pool';
import type { Ranker } from '$lib/server/search/ranker';
import { pairKey, pairsIn } from '../discover/pairs';
import { approvedUses, shortlist } from '../discover/shortlist';
import type { TopicFacts } from '../vocabulary/enrich';
import { buildDossier, type Dossier } from '../weigh/dossier';
import { weighRecord } from '../weigh/weight';
import { withinLimits } from './within-limits';

type AppraiseNow = (record: Evidence, pair: Pair) => Appraisal;

/** One run's records and their appraisals. A record is kept once it names a drug and a condition of the question. */
export class Casebook {
  private readonly pool = new EvidencePool();
  private readonly pairs = new Map<string, Pair>();
  /** By record id, then by pair. */
  private readonly appraisals = new Map<string, Map<string, Appraisal>>();
  private readonly similarity = new Map<string, number>();
  private readonly outside = new Set<string>();
  /** The scores that the reader last saw, by record id. */
  private readonly shown = new Map<string, string>();
  private readonly changed = new Map<string, Evidence>();
  private readonly replaced = new Set<string>();

  constructor(
    private readonly topic: Topic,
    private readonly appraiseNow: AppraiseNow,
    private readonly limits: Limits,
  ) {
    if (isPair(topic)) this.pairs.set(pairKey(topic), topic);
  }

  all(): Evidence[] {
    return this.pool.all().filter(({ id }) => !this.outside.has(id));
  }

  find(id: string): Evidence | undefined {
    return this.pool.get(id);
  }

  flow(): Flow {
    const { found, duplicates } = this.pool;
    return { found, duplicates, offTopic: found - duplicates - this.shown.size, kept: this.shown.size };
  }

  /** What it changes is kept for `news`. */
  add(record: Evidence): void {
    this.absorb(this.pool.add([record]));
  }

  /** The records that are new or changed since the last call. */
  news(): EventOf<'evidence'> | undefined {
    if (!this.changed.size && !this.replaced.size) return undefined;
    const evidence = [...this.changed.values()];
    const replaces = this.replaced.size ? [...this.replaced] : undefined;
    this.changed.clear();
    this.replaced.clear();
    return { type: 'evidence', evidence, replaces };
  }

  /** Brings in records that were off topic but are cited, such as a study of the drug's target. */
  admit(ids: string[]): EventOf<'evidence'> | undefined {
    const evidence = ids.flatMap((id) => (this.shown.has(id) ? [] : (this.pool.get(id) ?? [])));
    return evidence.length ? { type: 'evidence', evidence: evidence.map((record) => this.show(record)) } : undefined;
  }

  revise(id: string, pair: Pair, appraisal: Appraisal): void {
    this.appraisals.get(id)?.set(pairKey(pair), appraisal);
  }

  /** Scores the kept records by meaning, and folds near duplicates among those with no id. */
  async rank(ranker: Ranker, signal: AbortSignal): Promise<EventOf<'evidence'> | undefined> {
    const kept = this.all().filter(({ id }) => this.shown.has(id));
    const scores = await ranker.score(describeTopic(this.topic), kept, signal);
    kept.forEach(({ id }, n) => this.similarity.set(id, scores[n] ?? 0));
    for (const [keep, drop] of await ranker.nearDuplicates(kept)) this.absorb(this.pool.fold(keep, drop));
    return this.news();
  }

  /** Weighs everything. Gives the dossiers that the answer rests on, and the scores that have changed. */
  weigh(facts: TopicFacts): { dossiers: Dossier[]; approved: Pair[]; event: EventOf<'appraised'> } {
    const byPair = new Map<string, Appraised[]>([...this.pairs.keys()].map((key) => [key, []]));
    for (const record of this.all()) {
      for (const [key, appraisal] of this.appraisals.get(record.id) ?? [])
        byPair.get(key)?.push({ ...record, appraisal });
    }
    const dossiers = [...this.pairs].map(([key, pair]) => buildDossier(pair, byPair.get(key) ?? []));
    for (const { pair, records } of dossiers) for (const { id, appraisal } of records) this.revise(id, pair, appraisal);

    const changes = [...this.shown].flatMap(([id, before]) => {
      const scores = this.scoresOf(id);
      this.shown.set(id, JSON.stringify(scores));
      return this.shown.get(id) === before ? [] : [{ id, ...scores }];
    });
    return {
      dossiers: isPair(this.topic) ? dossiers : shortlist(dossiers, facts),
      approved: isPair(this.topic) ? [] : approvedUses(dossiers, facts),
      event: { type: 'appraised', changes, flow: this.flow() },
    };
  }

  private absorb({ changed, replaced }: PoolChange): void {
    for (const id of replaced) {
      this.appraisals.delete(id);
      this.withdraw(id);
    }
    for (const record of changed) {
      if (!withinLimits(record, this.limits)) {
        this.outside.add(record.id);
        this.withdraw(record.id);
        continue;
      }
      this.outside.delete(record.id);
      this.appraise(record);
      if (this.appraisals.get(record.id)?.size || this.shown.has(record.id))
        this.changed.set(record.id, this.show(record));
    }
  }

  private withdraw(id: string): void {
    this.changed.delete(id);
    if (this.shown.delete(id)) this.replaced.add(id);
  }

  private appraise(record: Evidence): void {
    const appraisals = new Map<string, Appraisal>();
    for (const pair of pairsIn(record, this.topic)) {
      const appraisal = this.appraiseNow(record, pair);
      if (appraisal.role === 'off_topic') continue;
      this.pairs.set(pairKey(pair), pair);
      appraisals.set(pairKey(pair), { ...appraisal, ...weighRecord({ ...record, appraisal }) });
    }
    this.appraisals.set(record.id, appraisals);
  }

  private show(record: Evidence): Evidence {
    const scores = this.scoresOf(record.id);
    this.shown.set(record.id, JSON.stringify(scores));
    return { ...record, ...scores };
  }

  private scoresOf(id: string): Pick<Evidence, 'relevance' | 'appraisal' | 'otherAppraisals'> {
    const fit = ({ role, directness }: Appraisal): number => (role === 'treatment' ? 0.5 + directness / 2 : 0.15);
    const [appraisal, ...others] = [...(this.appraisals.get(id)?.values() ?? [])].sort(
      (a, b) => b.weight - a.weight || fit(b) - fit(a),
    );
    const relevance = 0.7 * (appraisal ? fit(appraisal) : 0.1) + 0.3 * (this.similarity.get(id) ?? 0.5);
    return {
      relevance: Math.round(relevance * 100) / 100,
      appraisal,
      otherAppraisals: others.length ? others : undefined,
    };
  }
}
