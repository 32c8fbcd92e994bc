import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cleanPreprintAbstract } from '../biorxiv/abstract';
import { parsePubmedXml } from '../pubmed/parse-articles';
import { htmlToText, xmlToText } from './markup';
import { standingOf } from './standing';

it.each([
  [
    '<h4>Results</h4>It fell (P<0.01) in all.<h4>Conclusions:</h4> Good.',
    'RESULTS: It fell (P<0.01) in all.\nCONCLUSIONS: Good.',
  ],
  ['if a<b and c>d, or n < 5 and m > 2', 'if a<b and c>d, or n < 5 and m > 2'],
  [
    '10<sup>5</sup> per m<sup>2</sup>, 10<sup>-3.5</sup>, 1<sup>st</sup>, CO<sub>2</sub>',
    '10⁵ per m², 10^-3.5, 1st, CO2',
  ],
  ['<i>R</i>&amp;D&nbsp;&lt;5 &notable', 'R&D <5 &notable'],
])('reads the HTML %s', (html, text) => expect(htmlToText(html)).toBe(text));

it('reads MathML and escapes in XML', () => {
  const power = '<mml:math>\n <mml:msup>\n <mml:mn>10</mml:mn>\n <mml:mn>4</mml:mn>\n </mml:msup>\n</mml:math>';
  expect(xmlToText(`${power} cells, &lt;i&gt; &#x3b2; &amp;lt;`)).toBe('10⁴ cells, <i> β <');
});

it.each([
  [
    'BackgroundPox hurts.\n\nMethods and ResultsWe tried. CONCLUSIONSIt held.',
    'BACKGROUND: Pox hurts.\nMETHODS AND RESULTS: We tried.\nCONCLUSIONS: It held.',
  ],
  ['BackgroundSome itch. CONCLUSIONSome do not.', 'BACKGROUND: Some itch.\nCONCLUSION: Some do not.'],
  ['BACKGROUNDSARS is old.', 'BACKGROUND: SARS is old.'],
  ['Results of it vary. AIM2 rose. Designed well.', 'Results of it vary. AIM2 rose. Designed well.'],
  ['TGF-{beta} [&le;] 0{middle dot}5 {+/-} 1 {unknown}', 'TGF-β ≤ 0·5 ± 1 {unknown}'],
  ['One. O_FIG O_LINKSMALLFIG SRC="FIGDIR/a.gif" M_FIG x C_FIG O_LITwo C_LIO_LIThree C_LI', 'One.\nTwo\nThree'],
])('cleans the preprint abstract %s', (abstract, text) => expect(cleanPreprintAbstract(abstract)).toBe(text));

it.each([
  [{ doi: '10.64898/2026.01.01.000001' }, ['preprint']],
  [{ doi: '10.1101/000001' }, ['preprint']],
  [{ doi: '10.1101/gr.000001.100' }, []],
  [{ links: ['RetractionIn', 'Expression of concern in'] }, ['retracted', 'concern']],
  [{ links: ['RetractionOf', 'ExpressionOfConcernFor', 'ErratumIn'] }, []],
  [{ title: 'RETRACTED ARTICLE: Zorbamine' }, ['retracted']],
  [{ title: 'WITHDRAWN: Zorbamine' }, ['withdrawn']],
  [{ text: 'An error was found. The authors have withdrawn this preprint.' }, ['withdrawn']],
  [{ title: 'Withdrawn children and retracted eardrums', text: 'Zorbamine was withdrawn.' }, []],
])('tells the standing of %j', (signs, flags) => {
  expect(standingOf({ title: '', text: '', publicationTypes: [], links: [], ...signs })).toEqual(flags);
});

it('reads any jumble of markup without throwing', () => {
  const tags = ['PubmedArticle', 'PMID', 'ArticleTitle', 'sup', 'h4', 'mml:msup'].flatMap((n) => [`<${n}>`, `</${n}>`]);
  const piece = fc.oneof(fc.constantFrom(...tags, '1', '<', '&', 'O_FIG', '{', 'Results'), fc.string());
  const check = (pieces) => {
    expect(cleanPreprintAbstract(pieces.join(''))).not.toMatch(/\uE000|\n\n/);
    for (const { id } of parsePubmedXml(pieces.join('')).records) expect(id).toMatch(/^pmid:\d+$/);
  };
  fc.assert(fc.property(fc.array(piece, { maxLength: 40 }), check), { seed: 1, numRuns: 300 });
});
