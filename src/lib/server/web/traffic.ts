import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Allowance } from '$lib/server/runs/allowance';
import { shareOf, TryLater } from '$lib/server/runs/try-later';
import type { Settings } from '$lib/server/settings';
import { callerAddress } from './address';

/** Whoever sent one request, as the limits know them. */
export interface Caller {
  /** The hash of their address. */
  id: string;
  /** Counts the response as an open stream until it closes, or throws. */
  holdStream(): void;
}

const STALL_MS = 30_000;
const RETRY_AFTER_SECONDS = 10;

/** The connections of a web process: whose they are, and how many streams are open. */
export class Traffic {
  private readonly byCaller = new Map<string, number>();
  private total = 0;

  constructor(
    private readonly settings: Pick<Settings, 'MAX_STREAMS' | 'PROXY_HOPS' | 'SPACE_ID'>,
    private readonly allowance: Pick<Allowance, 'callerAt'>,
    private readonly stallMs = STALL_MS,
  ) {}

  get openStreams(): number {
    return this.total;
  }

  receive(request: IncomingMessage, response: ServerResponse): Caller {
    const { SPACE_ID, PROXY_HOPS = SPACE_ID ? 1 : 0 } = this.settings;
    const forwardedFor = String(request.headers['x-forwarded-for'] ?? '');
    const id = this.allowance.callerAt(callerAddress(request.socket.remoteAddress ?? '', forwardedFor, PROXY_HOPS));
    // Silence with bytes unsent is a reader that has stopped reading. It can come back with the id of its last event.
    response.setTimeout(this.stallMs, () => response.writableLength && response.destroy());
    return { id, holdStream: () => this.hold(id, request, response) };
  }

  private hold(id: string, { socket }: IncomingMessage, response: ServerResponse): void {
    const most = this.settings.MAX_STREAMS;
    if (this.total >= most) throw tooMany('The server has all the open streams that it allows.');
    if ((this.byCaller.get(id) ?? 0) >= shareOf(most)) throw tooMany('Your address has too many streams open.');
    if (socket.destroyed) return;
    this.count(id, 1);
    const release = (): void => {
      response.off('close', release);
      socket.off('close', release);
      if (held) this.count(id, -1);
      held = false;
    };
    let held = true;
    response.on('close', release);
    // A response that is pipelined behind another is never told that its connection has gone.
    socket.on('close', release);
  }

  private count(id: string, change: number): void {
    this.total += change;
    const own = (this.byCaller.get(id) ?? 0) + change;
    if (own) this.byCaller.set(id, own);
    else this.byCaller.delete(id);
  }
}

const tooMany = (problem: string): TryLater =>
  new TryLater('too_many_streams', `${problem} Try again shortly.`, 503, RETRY_AFTER_SECONDS);
