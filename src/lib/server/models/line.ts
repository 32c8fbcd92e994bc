import { setTimeout as sleep } from 'node:timers/promises';
import PQueue from 'p-queue';
import type { Usage } from '$lib/domain/models';
import type { Connection } from './connection';
import type { DailyCap } from '$lib/server/store/daily-cap';
import type { Call, Reply } from './exchange';
import { failureOf, ModelFailure } from './failure';
import { tokensIn } from './task';

export interface LineOptions {
  connection: Connection;
  fetch: typeof globalThis.fetch;
  timeoutMs: number;
  maxCalls: number;
  maxTokens: number;
  cap?: DailyCap;
  signal: AbortSignal;
  onUsage?(usage: Usage): void;
}

const RETRY_MS = 500;
const LONGEST_WAIT_MS = 10_000;

/** One run's calls to its model: a few at once, each under a deadline, all within the budget. */
export class Line {
  /** Once set, every call fails with it, unsent. */
  closed: ModelFailure | undefined;
  private readonly usage: Usage;
  private readonly queue: PQueue;
  private takesSchemas = true;

  constructor(private readonly options: LineOptions) {
    const { maxCalls, maxTokens, connection } = options;
    this.usage = { calls: 0, inputTokens: 0, outputTokens: 0, maxCalls, maxTokens };
    // A local server queues what it can't take at once, and that wait would count against the deadline.
    this.queue = new PQueue({ concurrency: connection.provider === 'openai-compatible' ? 2 : 4 });
  }

  /** Rejects with a ModelFailure, or with the signal's reason. */
  call(call: Call, share: number): Promise<Reply> {
    return this.queue.add(async () => {
      try {
        return await this.send(call, share);
      } catch (error) {
        if (!(error instanceof ModelFailure)) throw error;
        const wait = error.retryAfterMs ?? RETRY_MS;
        if (error.code === 'model_refused' && call.schema) this.takesSchemas = false;
        else if (error.passing && !this.closed && wait <= LONGEST_WAIT_MS) await this.pause(wait);
        else throw error;
        return this.send(call, share);
      }
    });
  }

  private async pause(ms: number): Promise<void> {
    const { signal } = this.options;
    await sleep(ms, undefined, { signal }).catch(() => signal.throwIfAborted());
  }

  private async send(call: Call, share: number): Promise<Reply> {
    const { connection, cap, signal, onUsage } = this.options;
    const { usage } = this;
    signal.throwIfAborted();
    if (this.closed) throw this.closed;
    const estimate = tokensIn(call.system + call.prompt);
    const tokens = usage.inputTokens + usage.outputTokens + estimate;
    if (usage.calls >= usage.maxCalls * share || tokens > usage.maxTokens * share) {
      throw new ModelFailure('model_budget', connection);
    }

    // Counted before the first wait, so that calls side by side can't overspend together.
    this.count(1, estimate, 0);
    const settle = await cap?.reserve(estimate);
    if (cap && !settle) {
      this.count(-1, -estimate, 0);
      throw new ModelFailure('daily_cap', connection);
    }
    let used = { input: estimate, output: 0 };
    try {
      const reply = await this.exchange({ ...call, schema: this.takesSchemas ? call.schema : undefined });
      used = {
        input: counted(reply.inputTokens) ?? estimate,
        output: counted(reply.outputTokens) ?? tokensIn(reply.text),
      };
      return reply;
    } catch (error) {
      // A request that was turned away is not billed; one that broke off may be.
      if (error instanceof ModelFailure && (error.fatal || error.passing)) used.input = 0;
      throw error;
    } finally {
      this.count(0, used.input - estimate, used.output);
      if (!signal.aborted) onUsage?.({ ...usage });
      await settle?.(used.input + used.output);
    }
  }

  private async exchange(call: Call): Promise<Reply> {
    const { connection, fetch, timeoutMs, signal } = this.options;
    // Loaded on demand, so that the built-in engine never pays for the providers' packages.
    const { exchange } = await import('./exchange');
    const request = new AbortController();
    const deadline = setTimeout(() => request.abort(), timeoutMs);
    try {
      return await exchange(connection, call, fetch, AbortSignal.any([signal, request.signal]));
    } catch (error) {
      signal.throwIfAborted();
      throw request.signal.aborted ? new ModelFailure('model_timeout', connection) : failureOf(error, connection);
    } finally {
      clearTimeout(deadline);
      request.abort();
    }
  }

  private count(calls: number, inputTokens: number, outputTokens: number): void {
    this.usage.calls += calls;
    this.usage.inputTokens += inputTokens;
    this.usage.outputTokens += outputTokens;
  }
}

/** Some servers report no usage, or zero. */
function counted(tokens: number | undefined): number | undefined {
  return tokens && tokens > 0 ? Math.round(tokens) : undefined;
}
