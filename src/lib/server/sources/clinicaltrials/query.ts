import { allOf, renderConditions, toExpression, type Expression } from '../query/expression';
import { wordsOf } from '../query/names';
import type { SearchQuery } from '../source';

/** The registry refuses a parameter with more words as too complicated. */
const MAX_WORDS = 13;

function countWords(expression: Expression): number {
  if (typeof expression === 'string') return wordsOf(expression.normalize('NFKD').replace(/\p{M}/gu, '')).length;
  return expression.parts.reduce((sum: number, part) => sum + countWords(part), 0);
}

const fewestWords = (expression: Expression): number => {
  if (typeof expression === 'string') return countWords(expression);
  const needs = expression.parts.map(fewestWords);
  return expression.operator === 'AND' ? needs.reduce((sum, need) => sum + need, 0) : (needs[0] ?? 0);
};

/** Keeps the first name of every list, then shares the words that are left among their other names. */
function trim(expression: Expression, budget: number): Expression {
  if (countWords(expression) <= budget) return expression;
  if (typeof expression === 'string') return wordsOf(expression.normalize('NFKC')).slice(0, budget).join(' ');
  const { operator } = expression;
  const parts: Expression[] = [];
  let left = budget;
  for (const [index, part] of expression.parts.entries()) {
    if (index > 0 && fewestWords(part) > left) continue;
    const spare = Math.max(0, left - fewestWords({ operator, parts: expression.parts.slice(index) }));
    const share = operator === 'AND' ? fewestWords(part) + Math.ceil(spare / (expression.parts.length - index)) : left;
    const kept = trim(part, Math.min(share, left));
    parts.push(kept);
    left -= countWords(kept);
  }
  return { operator, parts };
}

/** The search parameters, or undefined for a query that the registry is not asked. */
export function buildTrialsQuery(query: SearchQuery): Record<string, string> | undefined {
  const whole = toExpression(query);
  if (!whole || (query.kind !== 'any' && query.kind !== 'results')) return undefined;
  const areas = query.text?.trim()
    ? { 'query.term': whole }
    : {
        'query.intr': allOf([query.drug]),
        'query.cond': allOf([query.condition]),
        'query.term': allOf(query.terms ?? []),
      };
  const parameters: Record<string, string> = {};
  for (const [name, expression] of Object.entries(areas)) {
    if (expression) parameters[name] = renderConditions(trim(expression, MAX_WORDS), (words) => `"${words}"`);
  }
  return query.kind === 'results' ? { ...parameters, aggFilters: 'results:with' } : parameters;
}
