import { decodeHTMLStrict } from 'entities';

const RAISED = new Map([...'0123456789+-−–'].map((sign, index) => [sign, '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻'[index]]));
const ON_THE_LINE = /^(?:st|nd|rd|th|TM|[^\p{L}\p{N}]*)$/u;

const INLINE = 'i|b|u|em|strong|sub|sup|sc|span|a|small|italic|bold|underline|ext-link|xref|named-content|mml:[a-z]+';
const BLOCK = 'p|br|div|ul|ol|li|sec|list|list-item|abstract';
const HEADING = 'h[1-6]|title';
/** Attributes must look like attributes, or "a<b and c>d" would pass for a tag. */
const ATTRIBUTES = String.raw`(?:\s{1,9}[\w:-]{1,40}=(?:"[^"<>]{0,500}"|'[^'<>]{0,500}')){0,9}\s?/?`;
const tagsNamed = (names: string): RegExp => new RegExp(`</?(?:${names})${ATTRIBUTES}>`, 'gi');
const INLINE_TAG = tagsNamed(INLINE);
const BLOCK_TAG = tagsNamed(`${BLOCK}|${HEADING}`);
const HEADING_ELEMENT = new RegExp(`<(${HEADING})>([^<]{0,200})</\\1>`, 'gi');
const ESCAPED_TAG = /&lt;(\/?(?:i|b|em|sub|sup|p))&gt;/g;
/** A private-use character, which marks a place between one replacement and the next. */
const SEAM = '\uE000';

export const oneLine = (text: string): string => text.replace(/\s{2,}|[^\S ]/g, ' ').trim();

/** Run into its base, an exponent would turn 10⁵ into 105. */
function raise(text: string): string {
  const signs = [...text.trim()];
  if (signs.length && signs.every((sign) => RAISED.has(sign))) return signs.map((sign) => RAISED.get(sign)).join('');
  return ON_THE_LINE.test(text) ? text : `^${text}`;
}

function raiseExponents(markup: string): string {
  return markup
    .replace(/<\/?(?:i|b)>/g, '')
    .replace(/<sup>([^<]{0,80})<\/sup>/gi, (_, text: string) => raise(decodeHTMLStrict(text).replace(/</g, '&lt;')));
}

function flattenMathMl(xml: string): string {
  return xml
    .replace(/<mml:annotation[^<>]*>[^<]*/g, '')
    .replace(/(<mml:[^<>]*>|<\/mml:(?!math)\w+>)\s+(?=<)/g, '$1')
    .replace(/<mml:mspace[^<>]*>/g, ' ')
    .replace(/<\/?mml:mrow>/g, '')
    .replace(/<mml:m[ino](?: [^<>]*)?>|<\/mml:m[ino]>/g, SEAM)
    .replace(/<mml:msup>\uE000([^<\uE000]*)\uE000([^<]*)<\/mml:msup>/g, '$1<sup>$2</sup>')
    .replace(/<mml:mfrac>\uE000([^<\uE000]*)\uE000([^<]*)<\/mml:mfrac>/g, '$1/$2')
    .replaceAll(SEAM, '');
}

/** Some publishers' text reaches PubMed already escaped, and is escaped again. */
const decodeTwice = (text: string): string => decodeHTMLStrict(decodeHTMLStrict(text));

/** The inside of an XML element, where every `<` opens a tag, as one line of plain text. */
export function xmlToText(xml: string): string {
  if (!xml.includes('<')) return oneLine(decodeTwice(xml));
  const flat = xml.includes('<mml:') ? flattenMathMl(xml) : xml;
  return oneLine(decodeTwice(raiseExponents(flat).replace(/<[^<>]*>/g, '')));
}

/** Loose HTML as plain text, a section a line. Only known tags go, because a bare `<` is common: "P<0.01". */
export function htmlToText(html: string): string {
  if (!/[<&\n]/.test(html)) return oneLine(html);
  const marked = raiseExponents(html.replace(ESCAPED_TAG, '<$1>'))
    .replace(INLINE_TAG, '')
    .replace(HEADING_ELEMENT, (_, _tag, heading: string) => {
      const label = oneLine(decodeHTMLStrict(heading)).replace(/ ?[:.]$/, '');
      return label ? `\n${label.toUpperCase()}${SEAM}` : '\n';
    })
    .replace(BLOCK_TAG, '\n')
    .replace(/\uE000[\s:]*/g, ': ');
  return decodeHTMLStrict(marked).split('\n').map(oneLine).filter(Boolean).join('\n');
}
