import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { batched, sizeOf } from './fit';
import { recover } from './recover-json';

const schema = z.object({ answer: z.string() });

test.each([
  '```json\n{"answer": "yes"}\n```',
  '<think>Is it {"answer": "no"}?</think>{"answer": "yes"}',
  'Is it {"answer": "no"}?</think>\n{"answer": "yes"}',
  'With {braces} in prose: {"answer": "yes"} and {more}.',
  "{answer: 'yes',}",
  '{"result": {"answer": "yes"}}',
])('recovers %s', (reply) => expect(recover(reply, schema)).toEqual({ value: { answer: 'yes' } }));

test.each(['', 'No JSON.', '<think>{"answer": "no"}', '{'.repeat(50_000)])('finds nothing in reply %#', (reply) =>
  expect(recover(reply, schema)).toHaveProperty('problem'),
);

test('reads an object of any length, but does not repair a very long one', () => {
  const answer = 'a'.repeat(50_000);
  expect(recover(`{"answer": "${answer}"}`, schema)).toEqual({ value: { answer } });
  expect(recover(`{"answer": "${answer}`, schema)).toHaveProperty('problem');
});

test('names the field that is wrong', () => expect(recover('{"answer": 1}', schema).problem).toContain('answer'));

test('any text survives a fence and prose', () => {
  const survives = (answer) =>
    recover(`So:\n\`\`\`\n${JSON.stringify({ answer })}\n\`\`\` }`, schema).value.answer === answer;
  fc.assert(fc.property(fc.string(), survives), { seed: 1 });
});

test('batches keep their order and their room', () => {
  fc.assert(
    fc.property(fc.array(fc.string()), fc.integer({ min: 0, max: 40 }), (items, room) => {
      const batches = batched(items, room, 3);
      expect(batches.flat()).toEqual(items.filter((item) => sizeOf(item) <= room));
      for (const batch of batches) expect(batch.reduce((sum, item) => sum + sizeOf(item), 0)).toBeLessThanOrEqual(room);
    }),
    { seed: 1 },
  );
});
