import { parseDecimal } from './decimal';
import { scaleOf, type Claim } from './grim';

export type Field = 'mean' | 'n' | 'items';
export type Typed = Record<Field, string> & { percentage: boolean };
export type Problems = Partial<Record<Field, string>>;

const LONGEST_MEAN = 60;
const LONGEST_COUNT = 15;
const WHOLE = /^(?:\d+|[1-9]\d{0,2}(?:[,\s]\d{3})+)$/;

export function typedIn(query: URLSearchParams): Typed {
  const field = (name: Field): string => query.get(name)?.trim() ?? '';
  return { mean: field('mean'), n: field('n'), items: field('items'), percentage: query.has('percentage') };
}

/** The claim that the form describes, or what is wrong with each field. */
export function readClaim(typed: Typed): { claim?: Claim; problems: Problems } {
  const percentage = typed.percentage || typed.mean.endsWith('%');
  const value = typed.mean.length > LONGEST_MEAN ? undefined : parseDecimal(typed.mean.replace(/\s?%$/, ''));
  const [people, items] = [readCount(typed.n), readCount(typed.items || '1')];
  const problems: Problems = {};
  if (!value) problems.mean = meanProblem(typed.mean);
  if (!people) problems.n = countProblem('The sample size', typed.n);
  if (!items) problems.items = countProblem('The number of items', typed.items);
  if (!value || !people || !items) return { problems };

  const claim = { value, people, items, percentage };
  if (percentage && (value.units < 0n || value.units > scaleOf(claim)))
    return { problems: { mean: 'A percentage of a sample lies between 0 and 100.' } };
  return { claim, problems };
}

function readCount(text: string): bigint | undefined {
  return text.length <= LONGEST_COUNT && WHOLE.test(text) ? BigInt(text.replace(/\D/g, '')) : undefined;
}

function meanProblem(text: string): string {
  if (!text) return 'Enter the mean as it was reported, such as 3.47.';
  if (text.length > LONGEST_MEAN) return `The mean may have at most ${LONGEST_MEAN} characters.`;
  return 'The mean must be one plain number, such as 3.47 or 3,47, with no unit or thousands separator.';
}

function countProblem(name: string, text: string): string {
  if (!text) return `${name} is missing. Enter a whole number, such as 28.`;
  if (text.length > LONGEST_COUNT) return `${name} may have at most ${LONGEST_COUNT} characters.`;
  return `${name} must be a whole number, 1 or more.`;
}
