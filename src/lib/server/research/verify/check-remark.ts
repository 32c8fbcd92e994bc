import type { Evidence } from '$lib/domain/evidence';
import type { VerdictLabel } from '$lib/domain/report';
import { readingOf } from '../appraise/reading';
import type { Dossier } from '../weigh/dossier';
import { addsMatter, addsName, figuresIn } from './grounding';
import { stancesIn } from './sense';

const LONGEST_REMARK = 400;
const LONGEST_TERM = 40;
const MOST_TERMS = 6;
const NAMED_BY_NUMBER = /\b(?:phase|type|stage) [1-4]\b|(?<![\p{L}\d-])\p{L}{1,12}-?\d{1,3}\p{L}?\b/giu;
/** Words that say what a drug does, by whatever name the drug goes. */
const CLAIMS =
  /\b(?:(?:in)?effective|efficac|benefi|prevent|protect|improv|reduc|worsen|slow[se]|help(?:s|ed|ful)|works\b|treats\b|promis|potential|(?:found|shown|known) to)/i;
const FITS: Record<string, VerdictLabel[]> = {
  benefit: ['supported', 'promising', 'mixed'],
  no_effect: ['not_supported', 'mixed'],
  harm: ['not_supported', 'mixed'],
};

/**
 * Checks a model's words about the search itself: a reason, or a gap. They cite nothing, so they may hold no figure, no
 * name that the model was not shown, and no claim of what a drug does. Gives them tidied, or nothing.
 */
export function checkRemark(remark: string, shown: string, dossiers: Dossier[]): string | undefined {
  const text = remark.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  if (!text || text.length > LONGEST_REMARK) return undefined;
  if (CLAIMS.test(text.replace(/\bwhether\b[^.;:]*/gi, ''))) return undefined;
  const known = `${shown} RCT RCTs phase II III IV`;
  const names = new Set(known.toLowerCase().match(NAMED_BY_NUMBER));
  const unnamed = text.replace(NAMED_BY_NUMBER, (name) =>
    /^phase/i.test(name) || names.has(name.toLowerCase()) ? '' : name,
  );
  if (figuresIn(unnamed.replace(/\bone\b/gi, '')).length) return undefined;
  if (addsMatter(text, `${known} safety`) || addsName(text, known, true)) return undefined;
  return dossiers.some((dossier) => goesAgainst(text, dossier)) ? undefined : text;
}

/** Keeps the search terms that are a few plain words. They show in the timeline and the report's method. */
export function checkTerms(terms: string[]): string[] {
  const plain = terms
    .map((term) => term.trim())
    .filter((term) => term.length <= LONGEST_TERM && /^\p{L}[\p{L}\d' -]+$/u.test(term) && term.split(' ').length <= 4)
    .filter((term) => !/\d{3}|\bet al\b|\b(?:AND|OR|NOT)\b/.test(term));
  return [...new Set(plain)].slice(0, MOST_TERMS);
}

function goesAgainst(text: string, { pair, label }: Dossier): boolean {
  const title = `${pair.drug.name} for ${pair.condition.name}`;
  const remark: Evidence = { id: '', source: 'web', ids: {}, title, text, authors: [], flags: [], relevance: 0 };
  const reading = readingOf(remark, pair, 'other');
  if (!reading?.sentences.some(({ hasDrug }) => hasDrug)) return false;
  return stancesIn(text, reading).some((stance) => FITS[stance]?.includes(label) === false);
}
