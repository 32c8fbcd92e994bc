import { decodeHTMLStrict } from 'entities';
import { htmlToText } from '../records/markup';
import { HEADINGS, SYMBOLS } from './codes';

const anyHeading = HEADINGS.join('|');
const heading = `(?:${anyHeading})(?:(?:,? and |, | & |/| )(?:${anyHeading})){0,3}`;
/** Matched without regard to case, which is checked afterwards. The S of SARS is never a plural's. */
const HEADING_AT_A_START = new RegExp(`(?<=^|[.?!)\\]%] ?)(${heading})(?!ARS)(?=(..))`, 'gim');

function decodeSymbols(text: string): string {
  return text
    .replace(/\{([A-Za-z +/-]{2,14})\}/g, (code, name: string) => {
      const entity = `&${name};`;
      const symbol = SYMBOLS.get(name) ?? decodeHTMLStrict(entity);
      return symbol === entity ? code : symbol;
    })
    .replace(/\[(&[a-zA-Z]{2,8};|[~≤≥-])\]/g, '$1');
}

function dropFigures(text: string): string {
  return text
    .split(/(?=O_(?:FIG|TBL)(?!DIR))/)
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
    .replace(/[OC]_(?:SCPLOW|SCPCAP|ST_ABS|QD)|[OMC]_(?:INLINEFIG|FD)/g, '');
}

/** "BackgroundMetformin is…" and "METHODSWe…", but not "Results of…" or "AIM2 is…". */
function isGluedHeading(label: string, next: string): boolean {
  if (!/^[A-Z]/.test(label)) return false;
  const couldBeAcronym = label === label.toUpperCase() && label.length <= 5;
  return (couldBeAcronym ? /^(?:[A-Z][a-z]|A )/ : /^[A-Z\d]/).test(next);
}

function splitHeadings(text: string): string {
  return text.replace(HEADING_AT_A_START, (_, matched: string, next: string) => {
    // In "ConclusionSome" and "CONCLUSIONSome" the S starts the sentence.
    const borrowed = /[a-z]S$/.test(matched) || (matched.endsWith('S') && /^[a-z]/.test(next)) ? 'S' : '';
    const label = borrowed ? matched.slice(0, -1) : matched;
    return isGluedHeading(label, borrowed + next) ? `\n${label.toUpperCase()}: ${borrowed}` : matched;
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
