import { getContext, setContext } from 'svelte';
import type { Correction } from '$lib/domain/correction';
import type { Evidence, Stance } from '$lib/domain/evidence';
import { STANCE_LABELS } from '$lib/domain/labels';
import type { Run } from '$lib/domain/run';
import { saveCorrections } from '$lib/ui/chat/api';
import { failureOf } from '$lib/ui/shell/request';
import { verdictMoves } from './verdict-moves';

type Edit = (corrections: Correction[]) => Correction[];

/** What the last correction did. One that failed has nothing to undo. */
export type Outcome = { message: string; failed?: boolean; undoTo?: Correction[] };

/** A brief answer or a short reply has no judge's assessment, and no verdict to work out again. */
export const isFullReport = ({ report, assessments }: Run): boolean => Boolean(report && assessments.length);

/** Takes a reader's corrections of one run to the server, one after another, and the revised run back. */
export class Reviser {
  outcome: Outcome | undefined = $state.raw();
  #queue = Promise.resolve();

  constructor(private readonly holder: { run: Run }) {}

  find(id: string): Evidence | undefined {
    return this.holder.run.evidence.find((record) => record.id === id);
  }

  correctionOf(id: string): Correction | undefined {
    return this.holder.run.corrections.find(({ evidenceId }) => evidenceId === id);
  }

  accepts(record: Evidence): boolean {
    return Boolean(record.appraisal) && isFullReport(this.holder.run);
  }

  exclude(id: string): void {
    this.#amend('Study excluded.', id, { excluded: true });
  }

  include(id: string): void {
    this.#amend('Study included again.', id, { excluded: undefined });
  }

  setStance(id: string, stance: Stance): void {
    this.#amend(`Stance set to “${STANCE_LABELS[stance].toLowerCase()}”.`, id, { stance });
  }

  reset(id: string): void {
    this.#amend('Correction removed.', id, { excluded: undefined, stance: undefined });
  }

  resetAll(): void {
    this.#save('Corrections removed.', () => []);
  }

  undo(): void {
    const earlier = this.outcome?.undoTo;
    if (earlier) this.#save('Undone.', () => earlier, false);
  }

  #amend(done: string, evidenceId: string, change: Partial<Correction>): void {
    this.#save(done, (corrections) => {
      const amended = { ...this.correctionOf(evidenceId), evidenceId, ...change };
      const others = corrections.filter((correction) => correction.evidenceId !== evidenceId);
      return amended.excluded || amended.stance ? [...others, amended] : others;
    });
  }

  #save(done: string, edit: Edit, undoable = true): void {
    this.#queue = this.#queue.then(async () => {
      const { id, corrections, report } = this.holder.run;
      try {
        const revised = (this.holder.run = await saveCorrections(id, edit(corrections)));
        const moves = report && revised.report ? verdictMoves(report, revised.report) : '';
        this.outcome = { message: `${done} ${moves}`, undoTo: undoable ? corrections : undefined };
      } catch (error) {
        this.outcome = { message: `The correction was not saved. ${failureOf(error).message}`, failed: true };
      }
    });
  }
}

const KEY = Symbol('reviser');

export const setReviser = (reviser: Reviser): Reviser => setContext(KEY, reviser);

/** Undefined on a page that is only for reading. */
export const getReviser = (): Reviser | undefined => getContext(KEY);
