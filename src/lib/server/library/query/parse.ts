import { QUERY_LIMITS } from '$lib/domain/library';
import { QueryError } from './query-error';
import { tokenise, type Operator, type Tag, type Token, type Word } from './tokens';

/** Words side by side, with the tag that follows them. */
export interface Run {
  type: 'run';
  words: Word[];
  tag?: Tag;
}

export type Tree = Run | { type: Operator; left: Tree; right: Tree };

const isOperator = (token: Token | undefined): token is Token & { type: Operator } =>
  token?.type === 'AND' || token?.type === 'OR' || token?.type === 'NOT';

/** Words side by side belong together; operators then apply from left to right, as in PubMed. */
export function parseQuery(query: string): Tree | undefined {
  const tokens = tokenise(query);
  const tree = readExpression(tokens, 0);
  if (tokens[0]) throw new QueryError('this bracket was never opened.', tokens[0]);
  return tree;
}

function readExpression(tokens: Token[], depth: number): Tree | undefined {
  let tree = readNeighbours(tokens, depth);
  for (let token = tokens[0]; isOperator(token); token = tokens[0]) {
    tokens.shift();
    if (!tree) throw new QueryError(`${token.type} needs a word before it.`, token);
    const operator = token.type === 'AND' && tokens[0]?.type === 'NOT' ? (tokens.shift() as typeof token) : token;
    const right = readNeighbours(tokens, depth);
    if (!right) throw new QueryError(`${operator.type} needs a word after it.`, operator);
    tree = { type: operator.type, left: tree, right };
  }
  return tree;
}

function readNeighbours(tokens: Token[], depth: number): Tree | undefined {
  let tree: Tree | undefined;
  for (let first = tokens[0]; first && first.type !== ')' && !isOperator(first); first = tokens[0]) {
    if (first.type === 'tag') throw new QueryError('a tag goes after a word, as in aspirin[ti].', first);
    let right = first.type === '(' ? readBracket(first, tokens, depth + 1) : readRun(tokens);
    const [next] = tokens;
    if (next?.type === 'tag') {
      tokens.shift();
      right = withTag(right, next.tag);
    }
    tree = tree ? { type: 'AND', left: tree, right } : right;
  }
  return tree;
}

function readRun(tokens: Token[]): Tree {
  const end = tokens.findIndex(({ type }) => type !== 'word');
  return { type: 'run', words: tokens.splice(0, end < 0 ? tokens.length : end) as Word[] };
}

function readBracket(open: Token, tokens: Token[], depth: number): Tree {
  tokens.shift();
  if (depth > QUERY_LIMITS.depth) throw new QueryError(`brackets can be at most ${QUERY_LIMITS.depth} deep.`, open);
  const tree = readExpression(tokens, depth);
  const close = tokens.shift();
  if (!close) throw new QueryError('this bracket is never closed.', open);
  if (!tree) throw new QueryError('there is no word between these brackets.', { start: open.start, end: close.end });
  return tree;
}

function withTag(tree: Tree, tag: Tag): Tree {
  if (tree.type === 'run') return { ...tree, tag: tree.tag ?? tag };
  return { ...tree, left: withTag(tree.left, tag), right: withTag(tree.right, tag) };
}
