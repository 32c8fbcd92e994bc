import type { Design } from '$lib/domain/evidence';
import type { Limits } from '$lib/domain/limits';

const RESTRICTS =
  /\b(?:only|just|solely|limit\w*|restrict\w*|stick to)\b|^(?:and|any|are there any|what about|how about)\b/i;
const DESIGNS: [Design, RegExp][] = [
  [
    'rct',
    /\b(?:(?<!non-?)randomi[sz]ed(?: (?:controlled|clinical))*(?: (?:trials?|studies|ones))?|RCTs?|(?:placebo-)?controlled trials)\b/i,
  ],
  ['systematic_review', /\b(?:meta-? ?analys[ie]s|systematic reviews?)\b/i],
  ['observational', /\b(?:observational|cohort)(?: studies)?\b/i],
  ['animal', /\b(?:animal studies|in (?:animals|mice|rats))\b/i],
];
const HUMANS =
  /\b(?:(?:only |just )?(?:in humans?|human (?:studies|trials|evidence|data))(?: only)?|humans only|(?:no|exclude|without|ignore) animal(?: studies|s)?)\b/i;
const PEER_REVIEWED =
  /\b(?:(?:no|exclude|excluding|without|ignore|drop|leave out)(?: the)? preprints|peer[ -]reviewed(?: (?:studies|papers))?)\b/i;
const YEARS =
  /\b(?:(?:between|from) ((?:19|20)\d\d) (?:and|to) ((?:19|20)\d\d)|(since|from|after|before|until|up to) ((?:19|20)\d\d))\b/i;
const LAST_YEARS = /\b(?:(?:in|from) )?(?:the |^|(?<=only ))(?:last|past) (\d{1,2}|two|three|five|ten) years\b/i;
const ONWARDS = /\b(?:from )?((?:19|20)\d\d) (?:onwards?|(?:and|or) (?:later|newer))\b/i;
const NUMBERS: Record<string, number> = { two: 2, three: 3, five: 5, ten: 10 };

/** Takes limits such as "only randomised trials" or "since 2020" out of a question, and gives what is left of it. */
export function readLimits(question: string, thisYear = new Date().getFullYear()): { limits: Limits; rest: string } {
  const limits: Limits = {};
  let rest = question;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    const match = pattern.exec(rest);
    if (match) rest = rest.replace(match[0], ' ');
    return match;
  };

  if (take(HUMANS)) limits.humansOnly = true;
  if (take(PEER_REVIEWED)) limits.peerReviewedOnly = true;
  const designs = RESTRICTS.test(question)
    ? DESIGNS.filter(([, pattern]) => take(pattern)).map(([design]) => design)
    : [];
  if (designs.length) limits.designs = designs;

  const onwards = take(ONWARDS)?.[1];
  const [, first, last, word = '', year] = take(YEARS) ?? [];
  const span = take(LAST_YEARS)?.[1]?.toLowerCase();
  if (first && last) limits.years = { from: Math.min(+first, +last), to: Math.max(+first, +last) };
  else if (year && /since|from|after/i.test(word)) limits.years = { from: +year + (/after/i.test(word) ? 1 : 0) };
  else if (year) limits.years = { to: +year - (/before/i.test(word) ? 1 : 0) };
  else if (onwards) limits.years = { from: +onwards };
  else if (span) limits.years = { from: thisYear - (NUMBERS[span] ?? Number(span)) };

  return { limits, rest: rest === question ? rest : rest.replace(/\b(?:only|just|solely)\b/gi, ' ') };
}
