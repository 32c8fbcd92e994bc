import type { Citation } from '$lib/domain/report';
import type { Reading } from '../appraise/reading';
import { addsFigure, addsMatter, addsName, figuresIn, overlap } from './grounding';
import { outlineOf } from '../appraise/outline';
import { locateQuote, reportsResult } from './locate';
import { departsFrom, stancesIn } from './sense';

export interface Proposed {
  id: string;
  quote: string;
  text: string;
}

const LONGEST_STATEMENT = 700;
/** Plain words for a finding share at least this much with the record; a claim about something else does not. */
const LEAST_OVERLAP = 0.6;

/** Checks a model's wording of the finding that `keyPassage` states. Gives it with its citations, or nothing. */
export function checkFinding(
  proposed: Proposed,
  keyPassage: string,
  reading: Reading,
): { text: string; citations: Citation[] } | undefined {
  const { record } = reading;
  const text = proposed.text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  const found = locateQuote(record, proposed.quote);
  if (proposed.id !== record.id || !found || text.length > LONGEST_STATEMENT) return undefined;
  const isKey = found.text.includes(keyPassage) || keyPassage.includes(found.text);
  if (!isKey && !reportsResult(found)) return undefined;

  const source = `${record.title}\n${record.text}`;
  const named = `${source}\n${reading.question.drug.name}\n${reading.question.condition.name}`;
  if (addsMatter(text, named) || addsName(text, named) || addsFigure(text, named)) return undefined;
  if (overlap(text, named) < LEAST_OVERLAP || !overlap(text, found.text)) return undefined;
  if (departsFrom(text, found.text, reading)) return undefined;
  // A true sentence on a lesser outcome must not take the place of the main result.
  if (!isKey && stancesIn(found.text, reading)[0] !== stancesIn(keyPassage, reading)[0]) return undefined;

  const quotes = new Set([found.text, ...sentencesWithFigures(text, found.text, reading)]);
  return { text, citations: [...quotes].map((quote) => ({ evidenceId: record.id, quote })) };
}

/** So that a reader who opens the citation sees every figure. */
function sentencesWithFigures(text: string, quote: string, { record }: Reading): string[] {
  return figuresIn(text).flatMap(({ value, unit = '' }) => {
    const holds = (passage: string): boolean => !addsFigure(`${value} ${unit}`, passage);
    return holds(quote) ? [] : (outlineOf(record).find((sentence) => holds(sentence.text))?.text ?? []);
  });
}
