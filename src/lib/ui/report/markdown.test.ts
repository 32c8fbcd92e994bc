import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { splitFinding } from './finding';
import { incrementalParser, plainText } from './markdown';
import { outline } from './outline';

const parse = (markdown) => incrementalParser()(markdown);
const inline = (markdown) => parse(markdown)[0].tokens;

describe('parsing a report', () => {
  it('takes only an unescaped number in brackets for a marker', () => {
    const markers = inline('Dose \\[7\\] worked [1][2] [3], see [4](https://example.org)').filter(
      ({ type }) => type === 'marker',
    );
    expect(markers.map(({ number }) => number)).toEqual([1, 2, 3]);
  });

  it.each(['<script>alert(1)</script>', 'a <b>bold</b> claim', 'see www.example.org', '[x]: https://example.org'])(
    'leaves %s as text',
    (text) => {
      expect(inline(text).map(({ type }) => type)).toEqual(['text']);
      expect(plainText(parse(text))).toBe(text);
    },
  );

  it('gives back any text whose punctuation is escaped', () => {
    const texts = fc.string({ minLength: 1 }).filter((text) => text === text.trim());
    const escaped = (text) => text.replace(/[^a-z\d ]/gi, '\\$&');
    fc.assert(
      fc.property(texts, (text) => plainText(parse(escaped(text))) === text),
      { seed: 1 },
    );
  });

  it('gives back a long text whole, and finds the marker after it', () => {
    const text = `${'a'.repeat(499)}💊${' dose_b'.repeat(300)} `;
    expect(inline(`${text}[1]`)).toMatchObject([{ type: 'text', text }, { number: 1 }]);
  });

  it('keeps finished blocks, and starts again when the text is replaced', () => {
    const parser = incrementalParser();
    const [first] = parser('One.\n\n');
    expect(parser('One.\n\nTwo.\n\n')[0]).toBe(first);
    expect(plainText(parser('Three.'))).toBe('Three.');
  });
});

describe('laying a report out', () => {
  it('reads the verdict, and drops the title and only those notices that are already shown', () => {
    const markdown =
      '# Q\n\n## Verdict: Not supported (very low certainty)\n\nWhy.\n\n> A\\_B is down.\n\n> Other.\n\n';
    const parts = outline(parse(markdown), [{ code: 'down', message: 'A_B is down.' }]);
    expect(parts.map(({ grade, blocks }) => [grade, plainText(blocks)])).toEqual([
      [{ label: 'not_supported', certainty: 'very_low' }, 'Why.Other.'],
    ]);
  });

  it('parts a finding from its lead, and leaves other bullets alone', () => {
    const [finding, other] = parse('- Trial \\[a\\], 2020: “It worked: “well”.” [1]\n- No quote [2]')[0].items;
    const { lead, rest } = splitFinding(finding.tokens);
    expect([lead, plainText(rest)]).toEqual(['Trial [a], 2020', '“It worked: “well”.” ']);
    expect(splitFinding(other.tokens)).toBeUndefined();
  });
});
