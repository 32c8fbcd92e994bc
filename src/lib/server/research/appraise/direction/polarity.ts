import table from './polarity.json';

const setOf = (words: string): Set<string> => new Set(words.split(' '));
const REVERSING = setOf(table.reversing);
const OVERRIDING = setOf(table.overriding);
const GOOD = setOf(table.good);
const BAD = setOf(table.bad);

/** Whether patients would want more of this outcome; undefined where its name does not tell. */
export function higherIsBetter(outcome: string): boolean | undefined {
  // In "exercise capacity in heart failure", the words after "in" name the patients and not the outcome.
  const [head = ''] = outcome.split(
    /(?<!(?:reduction|decrease|decline|deterioration|increase|change)s?) (?:in|among) /i,
  );
  return judge(head) ?? judge(outcome);
}

function judge(outcome: string): boolean | undefined {
  const words: string[] = outcome.toLowerCase().match(/[a-z0-9]+/g) ?? [];
  const phrase = ` ${words.join(' ')} `;
  const holds = (phrases: string[]): boolean => phrases.some((each) => phrase.includes(` ${each} `));
  if (holds(table.goodPhrases) && !holds(['low birth', 'poor', 'decline', 'deterioration'])) return true;
  if (holds(['time to', 'time until', 'days to', 'failure to', 'lack of', 'loss of', 'poor'])) return false;
  if (words.some((word) => OVERRIDING.has(word))) return true;
  const bad = holds(table.badPhrases) || words.some(isBad);
  const good = words.some((word) => GOOD.has(word));
  // "Pain relief" is good, and "reduction in lung function" is bad.
  if (words.some((word) => REVERSING.has(word))) return bad || !good || !holds(['reduction', 'decrease']);
  if (bad) return false;
  return good || undefined;
}

function isBad(word: string): boolean {
  return BAD.has(word) || (word.length > 6 && table.badEndings.some((ending) => word.endsWith(ending)));
}
