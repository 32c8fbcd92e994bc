import fc from 'fast-check';
import { expect, it } from 'vitest';
import { highlight } from './highlight';

const show = (text, quotes) =>
  highlight(text, quotes).map((pieces) => pieces.map(({ text, marked }) => (marked ? `[${text}]` : text)).join(''));

it('marks quotes that overlap, span paragraphs or differ in their kind of space', () => {
  expect(show('one two three', ['one two', 'two th'])).toEqual(['[one two th]ree']);
  expect(show('one two\nthree\u00a0four', ['two three four'])).toEqual(['one [two]', '[three\u00a0four]']);
  expect(show('one', ['absent', ''])).toEqual(['one']);
});

it('loses no text, and marks exactly the quote', () => {
  const joined = (pieces) => pieces.map(({ text }) => text).join('');
  const property = fc.property(fc.string(), fc.string(), fc.string(), (before, quote, after) => {
    const pieces = highlight(before + quote + after, [quote]).flat();
    expect(joined(pieces)).toBe(before + quote + after);
    expect(joined(pieces.filter(({ marked }) => marked))).toBe(quote);
  });
  fc.assert(property, { seed: 1 });
});
