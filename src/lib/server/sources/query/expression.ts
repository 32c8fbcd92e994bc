import type { SearchQuery } from '../source';
import { cleanName } from './names';
import { parseUserText } from './user-text';

/** A name, or names joined by one operator. `NOT` keeps its first part and excludes the rest. */
export type Expression = string | { operator: 'AND' | 'OR' | 'NOT'; parts: Expression[] };

/** Keeps an address within what the services take. */
const MAX_ALTERNATIVES = 20;

function anyOf(names: string[]): Expression | undefined {
  const distinct = new Map<string, string>();
  for (const name of names.map(cleanName)) {
    if (name && !distinct.has(name.toLowerCase())) distinct.set(name.toLowerCase(), name);
  }
  return distinct.size ? { operator: 'OR', parts: [...distinct.values()].slice(0, MAX_ALTERNATIVES) } : undefined;
}

/** Undefined if a list holds no word to search for: leaving that list out would find records about something else. */
export function allOf(lists: (string[] | undefined)[]): Expression | undefined {
  const parts = lists.flatMap((names) => (names?.length ? [anyOf(names)] : []));
  return parts.length && parts.every((part) => part !== undefined) ? { operator: 'AND', parts } : undefined;
}

/** Undefined for a query with nothing to search for, which must not be sent. */
export function toExpression({ text, drug, condition, terms = [] }: SearchQuery): Expression | undefined {
  return text?.trim() ? parseUserText(text) : allOf([drug, condition, ...terms]);
}

/** Brackets every group, since the services differ on which operator binds first. */
function render(expression: Expression, writeName: (name: string) => string): string {
  if (typeof expression === 'string') return writeName(expression);
  const parts = expression.parts.map((part) => render(part, writeName));
  return parts.length === 1 ? parts.join('') : `(${parts.join(` ${expression.operator} `)})`;
}

/** As `render`, ready to have more conditions joined on with AND. */
export function renderConditions(expression: Expression, writeName: (name: string) => string): string {
  const conditions = typeof expression !== 'string' && expression.operator === 'AND' ? expression.parts : [expression];
  return conditions.map((condition) => render(condition, writeName)).join(' AND ');
}
