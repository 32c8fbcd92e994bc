import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { get } from 'node:http';
import { DefaultChatTransport, readUIMessageStream } from 'ai';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { runEventSchema } from '$lib/domain/events';
import { replay } from '$lib/domain/reducer';
import { runSchema } from '$lib/domain/run';
import { startApp } from '../support/app';
import { collect, getJson, postJson, readSse, research, runEvents, startRun } from '../support/app-client';

const question = 'Can ketamine treat depression?';
const asked = { question, offline: true };
const said = (text) => ({ id: 'u', role: 'user', parts: [{ type: 'text', text }] });

let app, origin;
beforeAll(async () => void ({ origin } = app = await startApp()));
afterAll(() => app.stop());

describe('the runs API', () => {
  it('streams numbered events that replay to the run', async () => {
    const { id } = await startRun(origin, asked);
    const messages = await collect(runEvents(origin, id));
    expect(messages.map((message) => message.id)).toEqual(messages.map((_, index) => index + 1));
    const events = messages.map(({ data }) => runEventSchema.parse(data));
    expect([events[0].type, events.at(-1).type]).toEqual(['started', 'complete']);
    expect(runSchema.parse(await getJson(`${origin}/api/runs/${id}`))).toEqual(replay(events));
  });

  it('resumes from Last-Event-ID or ?after=', async () => {
    const { id } = await startRun(origin, asked);
    const all = await collect(runEvents(origin, id));
    const url = `${origin}/api/runs/${id}/events`;
    expect(await collect(readSse(await fetch(`${url}?after=1`)))).toEqual(all.slice(1));
    const resumed = await fetch(`${url}?after=1`, { headers: { 'last-event-id': '2' } });
    expect(await collect(readSse(resumed))).toEqual(all.slice(2));
    expect((await fetch(`${url}?after=${all.length}`)).status).toBe(204);
    expect((await fetch(`${url}?after=last`)).status).toBe(400);
  });

  it('streams uncompressed under any host name, with no cookie and no ban on framing', async () => {
    const { id } = await startRun(origin, asked);
    const headers = { host: 'demo.example', 'accept-encoding': 'gzip, br' };
    const [response] = await once(get(`${origin}/api/runs/${id}/events`, { headers }), 'response');
    response.destroy();
    expect(response.headers).toMatchObject({
      'content-type': 'text/event-stream',
      'cache-control': 'no-cache, no-transform',
      'x-accel-buffering': 'no',
    });
    for (const name of ['content-encoding', 'set-cookie', 'x-frame-options']) {
      expect(response.headers).not.toHaveProperty(name);
    }
  });

  it("lists a conversation's runs in order", async () => {
    const first = await research(origin, asked);
    const { conversationId } = first;
    const second = await research(origin, { ...asked, mode: 'magentic', conversationId });
    const conversation = await getJson(`${origin}/api/conversations/${conversationId}`);
    expect(conversation).toEqual({ id: conversationId, title: question, runs: [first, second] });
  });

  it('reports its health', async () => {
    expect(await getJson(`${origin}/api/health`)).toMatchObject({ status: 'ok', ranking: 'lexical' });
  });
});

describe('an error', () => {
  const post = (body, type = 'application/json') => ({ method: 'POST', headers: { 'content-type': type }, body });
  const json = (body) => post(JSON.stringify(body));

  it.each([
    ['/runs', 400, /empty/, json({ question: ' \n' })],
    ['/runs', 400, /as text/, json({ question: 7 })],
    ['/runs', 400, /2000 characters/, json({ question: 'a'.repeat(2001) })],
    ['/runs', 400, /simple or advanced/, json({ question, mode: 'quick' })],
    ['/runs', 400, /JSON object/, json(null)],
    ['/runs', 400, /not valid JSON/, post('{"question":')],
    ['/runs', 400, /not valid JSON/, post('')],
    ['/runs', 404, /no conversation/, json({ question, conversationId: 'lost' })],
    ['/runs', 413, /8 MB/, json({ question: 'a'.repeat(9 * 2 ** 20) })],
    ['/runs', 415, /Content-Type/, post('question=a', 'application/x-www-form-urlencoded')],
    ['/chat', 400, /list of messages/, json({})],
    ['/chat', 400, /no message from the user/, json({ messages: [] })],
    ['/chat', 400, /conversationId/, json({ messages: [said(question)], conversationId: 'test' })],
    ['/chat', 405, /takes POST/, {}],
    ['/health', 405, /takes GET/, { method: 'DELETE' }],
    ['/runs/lost', 404, /no run/, {}],
    ['/runs/lost/events', 404, /no run/, {}],
    ['/runs/lost/stop', 404, /no run/, { method: 'POST' }],
    ['/conversations/lost', 404, /no conversation/, {}],
    ['/nowhere', 404, /no such route/, { headers: { accept: 'text/html' } }],
  ])('at %s is a %i that says %s', async (path, status, message, init) => {
    const response = await fetch(`${origin}/api${path}`, init);
    expect(await response.json()).toEqual({
      error: { code: expect.any(String), message: expect.stringMatching(message) },
    });
    expect(response.status).toBe(status);
  });
});

describe('chat', () => {
  const chat = async (body) => {
    const parts = await collect(readSse(await postJson(`${origin}/api/chat`, { offline: true, ...body })));
    return parts.map(({ data }) => data);
  };
  const started = async (body) => (await chat({ messages: [said(question)], ...body }))[1].data;

  it("gives the AI SDK's own client the report as text", async () => {
    const transport = new DefaultChatTransport({ api: `${origin}/api/chat`, body: { offline: true } });
    const stream = await transport.sendMessages({ chatId: 'test', messages: [said('Hello'), said(question)] });
    const message = (await collect(readUIMessageStream({ stream, terminateOnError: true }))).at(-1);
    const run = await getJson(`${origin}/api/runs/${message.id}`);
    expect(run.question).toBe(question);
    expect(message.parts).toMatchObject([{ type: 'text', text: run.report.markdown, state: 'done' }]);
  });

  it('carries every event as a transient data part', async () => {
    const parts = await chat({ messages: [said(question)] });
    const events = await collect(runEvents(origin, parts[0].messageId));
    expect(parts.filter(({ type }) => type.startsWith('data-'))).toEqual(
      events.map(({ id, data }) => ({ type: `data-${data.type}`, id: String(id), data, transient: true })),
    );
    expect(parts.at(-1)).toEqual({ type: 'finish', finishReason: 'stop' });
  });

  it('makes an unguessable chat id the conversation', async () => {
    const id = randomUUID();
    await started({ id });
    await started({ id: 'other', conversationId: id });
    expect((await getJson(`${origin}/api/conversations/${id}`)).runs).toHaveLength(2);
  });

  it('keeps strangers with one short chat id apart, and each in their own conversation', async () => {
    const [mine, theirs] = [await started({ id: 'test' }), await started({ id: 'test' })];
    expect(mine.conversationId).not.toBe(theirs.conversationId);
    expect((await fetch(`${origin}/api/conversations/test`)).status).toBe(404);
    const answer = { id: mine.id, role: 'assistant', parts: [{ type: 'text', text: 'a'.repeat(2 ** 20) }] };
    const next = await started({ id: 'test', messages: [said(question), answer, said(question)] });
    expect(next.conversationId).toBe(mine.conversationId);
  });
});
