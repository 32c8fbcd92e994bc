import { splitSentences } from '../../text/sentences';
import { withDigits } from './numbers';
import * as words from './participant-cues';

/** How surely a number is the study's size. */
const RANDOMISED = 4;
const ARMS_SUMMED = 3;
const INCLUDED = 2;
const DESCRIBED = 1;
/** Stands only where no other number of people is larger. */
const MENTIONED = 0;

interface Count {
  value: number;
  start: number;
  end: number;
}

interface Candidate {
  value: number;
  rank: number;
}

/** The number of people randomised or analysed, where the record states it plainly. */
export function readParticipants(record: { title: string; text: string }): number | undefined {
  if (words.ANIMALS.test(record.title) && !/\b(?:humans?|patients)\b/i.test(record.title)) return undefined;
  const [own = ''] = record.text.split(words.CONTEXT_PANEL);
  const sentences = [...splitSentences(own), { text: record.title, part: 'other' }]
    .filter(({ text, part }) => part !== 'conclusions' && text.length < 1500 && words.MAY_COUNT.test(text))
    .filter(
      ({ text }) =>
        !words.ANIMALS.test(text) &&
        !words.NOT_THIS_STUDY.test(text) &&
        !words.SIZES_BY_OUTCOME.test(text) &&
        !words.TWO_TRIALS.test(text),
    )
    .map(({ text }) => withDigits(text.replace(words.GLUED_LABEL, '')));
  const candidates = sentences.flatMap(candidatesIn);
  const rank = Math.max(...candidates.map((candidate) => candidate.rank));
  const values = candidates.filter((candidate) => candidate.rank === rank).map(({ value }) => value);
  // A trial may go on to give its arms; any other study goes on to give its parts.
  const size = rank === RANDOMISED ? Math.max(...values) : values[0];
  if (!size) return undefined;
  const largest = rank === MENTIONED ? size : size * 1.2;
  if (rank <= DESCRIBED && sentences.some((text) => countsIn(text).some(({ value }) => value > largest)))
    return undefined;

  const denominators = sentences.flatMap((text) =>
    [...text.matchAll(words.DENOMINATOR)].map((match) => Number(match[1])),
  );
  return rank < ARMS_SUMMED && denominators.some((value) => value > size * 1.5) ? undefined : size;
}

function candidatesIn(sentence: string): Candidate[] {
  const arms = [...sentence.replace(words.ESTIMATE_IN_BRACKETS, '').matchAll(words.ARM_SIZE)].map((match) =>
    Number(match[1]),
  );
  const text = sentence
    .replace(words.STUDIES_THEN_SIZE, (all, studies: string, size: string) =>
      arms.length === 1 ? `${studies} including ${size} participants` : all,
    )
    .replace(words.PEOPLE_THEN_SIZE, (all, people: string, size: string) =>
      arms.length === 1 || isSum(size, arms) ? `${size} ${people}` : all,
    )
    .replace(words.STUDIES_THEN_PEOPLE, '$1 including $2 participants')
    .replace(words.RANDOMISED_POPULATION, '$1 randomised participants')
    .replace(words.TWO_ARMS_FIRST, (_, first: string, second: string) => String(Number(first) + Number(second)))
    .replace(words.ALLOCATION_RATIO, ' ')
    .replace(/ ?\[[^[\]]{0,200}\]/g, '')
    .replace(/\((\d+ (?:[a-z]+ )?(?:participants|patients))\)/g, 'with $1')
    .replace(/ ?\([^()]{0,200}\)/g, '')
    .replace(/\bn ?= ?(?=\d+ [a-z])/gi, '');
  const counts = countsIn(text);

  const candidates = counts.flatMap((count, at) => judge(text, count, counts[at + 1]));
  if (arms.length > 1 && words.ALLOCATES.test(text) && !/\/\d|\beach\b|per (?:group|arm)/.test(sentence))
    candidates.push({ value: arms.reduce((a, b) => a + b), rank: ARMS_SUMMED });
  else if (arms.length === 2 && words.ARM_OR_ARM.test(sentence) && !/\/\d|%/.test(sentence))
    candidates.push({ value: arms.reduce((a, b) => a + b), rank: DESCRIBED });
  return candidates;
}

function countsIn(text: string): Count[] {
  return [...text.matchAll(words.COUNTED)].map((match) => ({
    value: Number(match[1]),
    start: match.index,
    end: match.index + match[0].length,
  }));
}

function isSum(total: string, sizes: number[]): boolean {
  return Number(total) * 2 === sizes.reduce((a, b) => a + b, 0);
}

function judge(text: string, { value, start, end }: Count, next: Count | undefined): Candidate[] {
  const before = text.slice(Math.max(0, start - 80), start);
  const after = text.slice(end);
  const clause = text.slice(end, next?.start);
  if (words.NOT_A_TOTAL_BEFORE.test(before) || (value >= 1950 && value <= 2040 && words.BEFORE_A_YEAR.test(before)))
    return [];
  if (words.LEFT_OUT.test(text.slice(start, next?.start)) && !words.WAS_RANDOMISED.test(clause)) return [];

  if (words.PART_THAT_FARED.test(after) || (/\bthe $/i.test(before) && words.THOSE_IN_ONE_ARM.test(after))) return [];
  if (words.COUNTED_AS_RANDOMISED.test(text.slice(start))) return [{ value, rank: RANDOMISED }];
  const assigned = words.ASSIGNED.test(after) && after.search(words.NEXT_ARM) >= 0;
  if (assigned || words.WAS_RANDOMISED.test(clause) || words.RANDOMISED_BEFORE.test(before)) {
    if (words.SECOND_OF_PAIR.test(before)) return [];
    const others = words.TO_ONE_ARM.test(after) ? [...after.matchAll(words.NEXT_ARM)] : [];
    if (others.length)
      return [{ value: others.reduce((sum, match) => sum + Number(match[1]), value), rank: ARMS_SUMMED }];
    return words.IN_ONE_ARM.test(after) ? [] : [{ value, rank: RANDOMISED }];
  }
  if (words.IN_ONE_ARM.test(after) || words.FIRST_OF_PAIR.test(after) || words.SECOND_OF_PAIR.test(before)) return [];
  if (words.INCLUDED_BEFORE.test(before) || words.WAS_INCLUDED.test(clause)) return [{ value, rank: INCLUDED }];
  if (start < 12 && words.OF_THOSE_INCLUDED.test(text)) return [{ value, rank: INCLUDED }];
  if (words.AN_OUTCOME.test(after) || words.SELECTION.test(after)) return [];
  if (words.DESCRIBED_BEFORE.test(before)) return [{ value, rank: DESCRIBED }];
  return words.MENTIONED_BEFORE.test(before) && !next ? [{ value, rank: MENTIONED }] : [];
}
