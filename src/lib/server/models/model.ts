import { EventEmitter, on } from 'node:events';
import { z } from 'zod';
import type { Notice } from '$lib/domain/run';
import { engineName } from './connection';
import type { Call, Reply, Tools } from './exchange';
import { ModelFailure } from './failure';
import { Line, type LineOptions } from './line';
import { objectsIn, recover } from './recover-json';
import { outputTokensFor, roomFor, systemPrompt, type JsonTask, type Task } from './task';

export type ToolCall<Offered extends Tools> = {
  [Name in keyof Offered]: { name: Name; input: z.output<Offered[Name]['input']> };
}[keyof Offered];

type Reading<Value> = { value: Value } | { problem: string };

const MOST_FAILURES_IN_A_ROW = 2;
const listSchema = z.object({ items: z.array(z.unknown()) });

/** A model for the length of one run. Where it fails, it tells the reader and gives nothing: the caller falls back. */
export class Model {
  readonly name: string;
  private readonly line: Line;
  private readonly told = new Set<string>();
  private failures = 0;

  constructor(private readonly options: LineOptions & { onNotice(notice: Notice): void }) {
    this.name = engineName(options.connection);
    this.line = new Line(options);
  }

  /** It has failed for good, and is called no more. */
  get givenUp(): boolean {
    return Boolean(this.line.closed);
  }

  /** How many characters of data a prompt for the task can hold. */
  room(task: Task): number {
    return roomFor(task, this.options.connection.contextTokens);
  }

  ask<Value>(task: JsonTask<Value>, data: object): Promise<Value | undefined> {
    return this.attempt(task, data, { schema: task.schema }, (reply) => readJson(reply, task.schema));
  }

  /** Gives the model's tool calls. One that is written out as prose is no call. */
  choose<Offered extends Tools>(task: Task, data: object, tools: Offered): Promise<ToolCall<Offered>[] | undefined> {
    return this.attempt(task, data, { tools }, ({ toolCalls }) => {
      const calls = toolCalls.flatMap(({ toolName: name, input }) => {
        const parsed = Object.hasOwn(tools, name) ? tools[name]?.input.safeParse(input) : undefined;
        return parsed?.success ? [{ name, input: parsed.data } as ToolCall<Offered>] : [];
      });
      return calls.length ? { value: calls } : { problem: 'It made no valid tool call.' };
    });
  }

  /** Yields each item of a list as soon as the model has finished writing it. */
  async *list<Item>(task: JsonTask<{ items: Item[] }>, data: object): AsyncGenerator<Item> {
    const stream = new EventEmitter();
    const arrivals = on(stream, 'item', { close: ['end'] }) as AsyncIterable<[Item]>;
    let given = 0;
    let read = 0;
    const give = (items: unknown[]): void => {
      for (const item of items.slice(given)) {
        const parsed = task.schema.safeParse({ items: [item] });
        if (!parsed.success) return;
        given += 1;
        stream.emit('item', parsed.data.items[0]);
      }
    };
    const onText = (text: string): void => {
      const opened = text.lastIndexOf('{');
      if (opened === read) return;
      read = opened;
      const [object] = objectsIn(text.slice(0, opened + 1));
      give(listSchema.safeParse(object).data?.items.slice(0, -1) ?? []);
    };
    this.attempt(task, data, { schema: task.schema, onText }, (reply) => readJson(reply, task.schema)).then(
      (value) => {
        give(value?.items ?? []);
        stream.emit('end');
      },
      (error: unknown) => stream.listenerCount('error') && stream.emit('error', error),
    );
    for await (const [item] of arrivals) yield item;
  }

  /** Tells the reader something, once. */
  notify(code: string, message: string): void {
    if (this.told.has(message)) return;
    this.told.add(message);
    this.options.onNotice({ code, message });
  }

  private async attempt<Value>(
    task: Task,
    data: object,
    form: Pick<Call, 'schema' | 'tools' | 'onText'>,
    read: (reply: Reply) => Reading<Value>,
  ): Promise<Value | undefined> {
    const { connection } = this.options;
    const call = { ...form, prompt: JSON.stringify(data), maxOutputTokens: outputTokensFor(connection.contextTokens) };
    const send = async (system: string) => read(await this.line.call({ ...call, system }, task.share));
    try {
      const system = systemPrompt(task);
      let reading = await send(system);
      if ('problem' in reading) reading = await send(`${system}\n\nYour last reply was refused. ${reading.problem}`);
      if ('problem' in reading) throw new ModelFailure('model_garbled', connection);
      this.failures = 0;
      return reading.value;
    } catch (error) {
      if (!(error instanceof ModelFailure)) throw error;
      this.fail(error, task);
      return undefined;
    }
  }

  private fail(failure: ModelFailure, { doing }: Task): void {
    if (this.line.closed) return;
    if (failure.code !== 'model_budget') this.failures += 1;
    if (failure.fatal || this.failures >= MOST_FAILURES_IN_A_ROW) this.line.closed = failure;
    const taken = this.line.closed ? 'for the rest of this run' : doing;
    this.notify(failure.code, `${failure.message} The built-in engine took over ${taken}.`);
  }
}

function readJson<Value>({ text, truncated }: Reply, schema: z.ZodType<Value>): Reading<Value> {
  // Repair would close a sentence that was cut in the middle.
  return truncated ? { problem: 'It was too long and was cut short. Be briefer.' } : recover(text, schema);
}
