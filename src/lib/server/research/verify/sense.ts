import type { Stance } from '$lib/domain/evidence';
import { withoutBrackets, type Reading } from '../appraise/reading';
import { manifestationsOf } from '../appraise/role/manifestations';
import { NEGATION } from '../appraise/stance/claim-cues';
import { readClaims } from '../appraise/stance/read-claims';
import { splitSentences } from '../text/sentences';
import { ASSOCIATION, CLAUSE_BREAK, HEDGE, OPPOSITES, SAMENESS } from './cues';
import { stemsOf } from './grounding';

/** What the built-in reader takes a passage to say of the drug, claim by claim. */
export function stancesIn(text: string, { mask, question }: Reading): Stance[] {
  const signs = manifestationsOf(question.condition);
  return splitSentences(text).flatMap((sentence) => readClaims(mask(sentence.text), signs).map(({ stance }) => stance));
}

export function denies(text: string): boolean {
  const plain = text.toLowerCase().replaceAll('’', "'");
  return NEGATION.test(plain) || SAMENESS.test(plain) || /\bwithout\b/.test(plain);
}

/** Whether a statement says the opposite of its quote, or more. Doubt counts against it: the quote can stand instead. */
export function departsFrom(text: string, quote: string, reading: Reading): boolean {
  const [said, quoted] = [stancesIn(text, reading), stancesIn(quote, reading)];
  if (quoted.length && said.some((stance) => !quoted.includes(stance))) return true;

  const [ours, theirs] = [text, quote].map((each) => reading.mask(each)) as [string, string];
  const [a, b] = [scopesOf(withoutBrackets(ours)), scopesOf(withoutBrackets(theirs))];
  if (a.doubled && !b.doubled) return true;
  if (a.denials > 0 && b.denials === 0) return true;
  if (a.denials === 0 && (b.denials === b.clauses || quoted[0] === 'no_effect')) return true;
  if (a.denied.some((stem) => b.affirmed.includes(stem)) || a.affirmed.some((stem) => b.denied.includes(stem)))
    return true;

  const turned = (one: RegExp, other: RegExp): boolean => one.test(ours) && !one.test(theirs) && other.test(theirs);
  if (OPPOSITES.some(([one, other]) => turned(one, other) || turned(other, one))) return true;
  if (a.denials > 0) return false;
  return (
    (HEDGE.test(theirs) && !HEDGE.test(ours)) ||
    (ASSOCIATION.test(theirs) && !ASSOCIATION.test(ours) && !HEDGE.test(ours))
  );
}

/** The words that stand only in clauses that deny, and only in clauses that affirm. */
function scopesOf(masked: string): {
  clauses: number;
  denials: number;
  doubled: boolean;
  denied: string[];
  affirmed: string[];
} {
  const clauses = masked.split(CLAUSE_BREAK).filter((clause) => clause.trim());
  const stems = (denying: boolean): string[] =>
    clauses
      .filter((clause) => denies(clause) === denying)
      .flatMap((clause) => stemsOf(clause.replace(/DRUG|placebo/g, '')));
  const [denied, affirmed] = [stems(true), stems(false)];
  return {
    clauses: clauses.length,
    denials: clauses.filter(denies).length,
    doubled: clauses.some((clause) => /\b(?:no|not)\b.*\bnot\b/.test(clause)),
    denied: denied.filter((stem) => !affirmed.includes(stem)),
    affirmed: affirmed.filter((stem) => !denied.includes(stem)),
  };
}
