import type { Expression } from './expression';
import { cleanName } from './names';

type Operator = 'AND' | 'OR' | 'NOT';
type Token = { mark: string } | { name: string };

const MAX_LENGTH = 2000;
const MAX_DEPTH = 10;
const TOKEN = /"[^"]*"|\[[^[\]]*\]|[()]|[^\s()"[\]]+/g;
const MARK = /^(?:[()]|AND|OR|NOT)$/;
/** What these PubMed tags mark is a filter, not words that a record would hold. */
const FILTER_TAG = /^\[(?:dp|pdat|edat|pt|publication type|sb|filter|la|lang|language|au|author|ta|journal)\]$/i;
const STOP_WORDS = new Set(
  'a an and are as at be by can could do does for from how in is it might of on or the to what which with'.split(' '),
);

function tokenise(text: string): Token[] {
  const tokens: Token[] = [];
  let termStart = 0;
  for (const [piece] of text.slice(0, MAX_LENGTH).replace(/[“”]/g, '"').matchAll(TOKEN)) {
    if (MARK.test(piece)) termStart = tokens.push({ mark: piece });
    else if (FILTER_TAG.test(piece)) tokens.length = termStart;
    else if (piece.startsWith('[')) termStart = tokens.length;
    // A capital A is a word: vitamin A, hepatitis A.
    else if (piece === 'A' || !STOP_WORDS.has(piece.toLowerCase())) {
      const name = cleanName(piece).replace(/[.,]$/, '');
      if (name) tokens.push({ name });
    }
  }
  return tokens;
}

function join(left: Expression, operator: Operator, right: Expression): Expression {
  const continues = typeof left !== 'string' && left.operator === operator;
  return { operator, parts: [...(continues ? left.parts : [left]), right] };
}

/** Words side by side belong together; operators then apply from left to right, as in PubMed. */
function readGroup(tokens: Token[], depth: number): Expression | undefined {
  let whole: Expression | undefined;
  let run: Expression | undefined;
  let operator: Operator = 'AND';
  function endRun(): void {
    if (run && whole) whole = join(whole, operator, run);
    else if (run && operator !== 'NOT') whole = run;
    run = undefined;
  }
  function add(part: Expression | undefined): void {
    if (part) run = run ? join(run, 'AND', part) : part;
  }
  for (let token = tokens.shift(); token; token = tokens.shift()) {
    if ('name' in token) add(token.name);
    else if (token.mark === '(') add(depth < MAX_DEPTH ? readGroup(tokens, depth + 1) : undefined);
    else if (token.mark !== ')') {
      endRun();
      operator = token.mark as Operator;
    } else if (depth > 0) break;
  }
  endRun();
  return whole;
}

/** Reads a user's search for a service other than PubMed. Tags, stray brackets and stray operators are dropped. */
export function parseUserText(text: string): Expression | undefined {
  return readGroup(tokenise(text), 0);
}
