import type { Flag } from '$lib/domain/evidence';
import { isPreprintDoi } from './identifiers';

interface Signs {
  title: string;
  text: string;
  doi?: string;
  publicationTypes: string[];
  /** The kinds of notice that point at the record, as PubMed (`RetractionIn`) or Europe PMC (`Retraction in`) has them. */
  links: string[];
}

const RETRACTED_TITLE = /^\[?(?:RETRACTED\b|[Rr]etracted(?: [Aa]rticle)?\s?[:\]])/;
const WITHDRAWN_TITLE = /^\[?(?:WITHDRAWN\b|[Ww]ithdrawn(?: [Aa]rticle)?\s?[:\]])/;
const WITHDRAWN_TEXT =
  /\b(?:authors? ha(?:ve|s) withdrawn (?:this|their|the) (?:manuscript|preprint|paper|article)|this (?:manuscript|preprint|paper|article) (?:has been|was) (?:temporarily )?withdrawn)/i;

const squash = (name: string): string => name.toLowerCase().replace(/[^a-z]/g, '');

/** A notice of retraction is not itself retracted: only the links that end in "in" count. */
export function standingOf({ title, text, doi, publicationTypes, links }: Signs): Flag[] {
  const signs = new Set([...publicationTypes, ...links].map(squash));
  const has = (...names: string[]): boolean => names.some((name) => signs.has(squash(name)));
  const flags: Flag[] = [];
  if (has('Preprint') || isPreprintDoi(doi)) flags.push('preprint');
  if (has('Retracted Publication', 'Retraction in', 'Retracted and republished in') || RETRACTED_TITLE.test(title)) {
    flags.push('retracted');
  }
  const saysWithdrawn = WITHDRAWN_TITLE.test(title) || (text.includes('withdrawn') && WITHDRAWN_TEXT.test(text));
  if (has('Preprint withdrawal', 'Preprint removal') || saysWithdrawn) {
    flags.push('withdrawn');
  }
  if (has('Expression of concern in')) flags.push('concern');
  return flags;
}
