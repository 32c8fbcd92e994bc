import { decodeHTMLStrict } from 'entities';
import { ACCENTS, STYLE, SYMBOLS } from './latex-symbols';

const ACCENTED = /\\(?:([`'^~=."])\s?|([urHvdckb])(?:\s|(?=\{)))(?:\{\\?([a-zA-Z])\}|\\([ij])\b ?|([a-zA-Z]))/g;
const TOKEN = /\\([a-zA-Z]+)( ?)|\\([^])|[{}]/g;
/** Between two prices lies no formula: that has a command, a script or a sign, or no space at all. */
const FORMULA = /(?<!\\)\$([^$]{1,120})(?<!\\)\$(?!\d{2})/g;
const SPACING = new Set([',', ';', ':', '\\']);

function symbolOf(command: string): string | undefined {
  if (STYLE.test(command)) return '';
  const name = command.replace(/^(?:text|up(?=[a-zA-Z]{2}))/, '');
  const entity = decodeHTMLStrict(`&${name};`);
  return SYMBOLS.get(name) ?? (entity.endsWith(';') ? undefined : entity);
}

function flattenFormula(whole: string, formula: string): string {
  if (!/[\\^_<>=]/.test(formula) && /\s|^\d.*\D$/.test(formula)) return whole;
  return formula
    .replace(/\^\{?\\circ\}?/g, '°')
    .replace(/\^(?:\{([^{}]*)\}|([\w+-]))/g, '<sup>$1$2</sup>')
    .replace(/(?<!\\)_/g, '')
    .replace(/\\[a-zA-Z]+/g, '{$&}');
}

/**
 * A BibTeX value as loose HTML. Most managers write plain text between the braces, so a bare `%`, `$`, `_` or `~` is
 * itself, and an unknown command is kept.
 */
export function latexToHtml(latex: string): string {
  if (!/[\\{$~`]|--/.test(latex)) return latex;
  return latex
    .replace(FORMULA, flattenFormula)
    .replace(/\\textsuperscript\{([^{}]*)\}/g, '<sup>$1</sup>')
    .replace(ACCENTED, (_, sign?: string, name?: string, ...letters: string[]) => {
      return `${letters[0] ?? letters[1] ?? letters[2]}${ACCENTS.get(sign ?? name ?? '')}`;
    })
    .replace(/(?<=[\p{L}.])~(?=\p{L})/gu, ' ')
    .replace(/``([^`]{0,500}?)''/g, '“$1”')
    .replace(/---?/g, (dashes) => (dashes.length === 3 ? '—' : '–'))
    .replace(TOKEN, (token, command?: string, space?: string, sign?: string) => {
      if (!command) return sign === undefined || sign === '-' ? '' : SPACING.has(sign) ? ' ' : sign;
      const symbol = symbolOf(command);
      return symbol === undefined ? token : symbol + (command.length > 2 && symbol ? space : '');
    });
}
