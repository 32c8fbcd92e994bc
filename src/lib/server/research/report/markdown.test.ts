import fc from 'fast-check';
import { Lexer } from 'marked';
import { expect, test } from 'vitest';
import { study } from '../../../../../tests/support/studies';
import { escapeMarkdown, referenceList } from './markdown';

const PIECES = [
  ...'\\`*_[]()<>#+-=!|~&;:. \n1a',
  '<b>',
  '&amp;',
  'http://a.example',
  'www.a.example',
  'a@b.example',
  '[3]',
];

test('escaped text reads back as the same plain text', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 12 }), (pieces) => {
      const text = pieces.join('').replace(/\s+/g, ' ').trim();
      fc.pre(text !== '');
      const [block, ...rest] = Lexer.lex(escapeMarkdown(text));
      expect([block.type, rest]).toEqual(['paragraph', []]);
      expect(block.tokens.filter(({ type }) => type !== 'text' && type !== 'escape')).toEqual([]);
      expect(block.tokens.map((token) => token.text).join('')).toBe(text);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('a reference links to http(s) alone, and says what the record is', () => {
  const list = referenceList([
    study('rct', 'benefit', 10, { url: 'javascript:alert(1)', flags: ['preprint'] }),
    { ...study('rct', 'benefit', 10, { url: 'https://example.org/a(1)' }), paraphrase: true },
  ]);
  expect(list).not.toContain('javascript');
  expect(list).toContain('Preprint, not peer-reviewed.');
  expect(list).toContain('](https://example.org/a%281%29)');
  expect(list).toContain('Model-written paraphrase.');
});
