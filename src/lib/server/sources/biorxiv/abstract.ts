import { decodeHTMLStrict } from 'entities';
import { htmlToText } from '../records/markup';
import { HEADINGS, SYMBOLS } from './codes';

const anyHeading = HEADINGS.join('|');
const heading = `(?:${anyHeading})(?:(?:,? and |, | & |/| )(?:${anyHeading})){0,3}`;
/** Matched without regard to case, which is checked afterwards. */
const HEADING_AT_A_START = new RegExp(`(?<=^|[.?!)\\]%] ?)(${heading})(?=(..))`, 'gim');

function decodeSymbols(text: string): string {
  return text
    .replace(/\{([A-Za-z+/-]{2,14})\}/g, (code, name: string) => {
      const entity = `&${name};`;
      const symbol = SYMBOLS.get(name) ?? decodeHTMLStrict(entity);
      return symbol === entity ? code : symbol;
    })
    .replace(/\[(&[a-zA-Z]{2,8};|[~≤≥-])\]/g, '$1');
}

function dropFigures(text: string): string {
  return text
    .split(/(?=O_(?:FIG|TBL)(?![A-Z_]))/)
    .map((part) => {
      const end = /^O_(?:FIG|TBL)/.test(part) ? /C_(?:FIG|TBL)/.exec(part) : null;
      return end ? part.slice(end.index + end[0].length) : part;
    })
    .join(' ');
}

function dropLayoutCodes(text: string): string {
  return dropFigures(text)
    .replace(/O_ST_ABS(.{0,80}?)C_ST_ABS/g, '<h4>$1</h4>')
    .replace(/[OC]_(?:LI|TEXTBOX)/g, '\n')
    .replace(/[OC]_(?:SCPLOW|SCPCAP|ST_ABS|QD|INLINEFIG)/g, '');
}

/** "BackgroundMetformin is…" and "METHODSWe…", but not "Results of…" or "AIM2 is…". */
function splitHeadings(text: string): string {
  return text.replace(HEADING_AT_A_START, (whole, label: string, next: string) => {
    const shouted = label === label.toUpperCase();
    const glued = shouted
      ? /^(?:[A-Z][a-z]|A )/.test(next) || (label.length > 5 && /^[A-Z\d]/.test(next))
      : /^[A-Z\d]/.test(next);
    return /^[A-Z]/.test(label) && glued ? `\n${label.toUpperCase()}: ` : whole;
  });
}

/** A bioRxiv or medRxiv title as plain text. */
export const cleanPreprintTitle = (title: string): string =>
  htmlToText(dropLayoutCodes(decodeSymbols(title))).replaceAll('\n', ' ');

/** A bioRxiv or medRxiv abstract as plain text, a section a line, without the servers' codes and glued headings. */
export function cleanPreprintAbstract(abstract: string): string {
  return splitHeadings(htmlToText(dropLayoutCodes(decodeSymbols(abstract))))
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .join('\n');
}
