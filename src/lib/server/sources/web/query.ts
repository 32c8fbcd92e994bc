import { toExpression, type Expression } from '../query/expression';
import type { SearchQuery } from '../source';

const MAX_LENGTH = 400;

/** A web search finds synonyms itself, so each list gives only its first name. */
function keywords(expression: Expression): string[] {
  if (typeof expression === 'string') return [expression];
  return (expression.operator === 'AND' ? expression.parts : expression.parts.slice(0, 1)).flatMap(keywords);
}

export function buildWebQuery(query: SearchQuery): string | undefined {
  const expression = query.kind === 'any' ? toExpression(query) : undefined;
  return expression && keywords(expression).join(' ').slice(0, MAX_LENGTH);
}
