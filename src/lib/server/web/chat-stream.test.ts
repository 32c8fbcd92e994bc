import { describe, expect, it } from 'vitest';
import { chatChunks } from './chat-stream';

const text = (markdown) => ({ type: 'text', markdown });
const complete = (markdown) => ({ type: 'complete', report: { markdown } });

describe("the chat stream's text", () => {
  it.each([
    ['a streamed report once', [text('A\n\n'), text('B'), complete('A\n\nB')], 'A\n\nB'],
    ['the rest of a partly streamed report', [text('A\n\n'), complete('A\n\nB')], 'A\n\nB'],
    ['a report that was not streamed', [complete('A')], 'A'],
    ['a report that departs from its draft', [text('A'), complete('B')], 'A\n\nB'],
    ['why a run failed', [{ type: 'failed', error: { message: 'No source answered.' } }], 'No source answered.'],
    ['nothing for a run stopped early', [{ type: 'stopped' }], ''],
  ])('gives %s', async (_name, events, expected) => {
    const chunks = [];
    const stored = events.map((event, index) => ({ number: index + 1, event }));
    for await (const chunk of chatChunks('run', stored)) chunks.push(chunk);
    expect(chunks.map((chunk) => chunk.delta ?? '').join('')).toBe(expected);
    expect(chunks.filter(({ type }) => type === 'text-start' || type === 'text-end')).toHaveLength(expected ? 2 : 0);
    expect(chunks.at(-1).type).toBe('finish');
  });

  it('begins a new part when the run starts again, and does not call a stream that was cut finished', async () => {
    const chunks = [];
    const events = [text('A'), { type: 'restarted', notice: { message: 'Again.' } }, text('B')];
    const stored = events.map((event, index) => ({ number: index + 1, event }));
    for await (const chunk of chatChunks('run', stored)) chunks.push(chunk);
    const parts = chunks.filter(({ delta }) => delta).map(({ id, delta }) => `${id} ${delta.trim()}`);
    expect(parts).toEqual(['answer A', 'answer Again.', 'answer-2 B']);
    expect(chunks.at(-1)).toEqual({ type: 'finish', finishReason: 'other' });
  });
});
