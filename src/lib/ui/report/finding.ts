import { nodesOf, plainText, type Node } from './markdown';

const LONGEST_LEAD = 200;

/** Splits a bullet of the form `what kind of study: “its words”` at the colon. Any other bullet gives undefined. */
export function splitFinding([block, ...others]: Node[]): { lead: string; rest: Node[] } | undefined {
  if (others.length || (block?.type !== 'text' && block?.type !== 'paragraph')) return undefined;
  const nodes = nodesOf(block.tokens);
  const markup = nodes.findIndex(({ type }) => type !== 'text' && type !== 'escape');
  if (markup < 0) return undefined;
  const opening = plainText(nodes.slice(0, markup));
  const colon = opening.indexOf(': “');
  if (colon < 0 || colon > LONGEST_LEAD) return undefined;
  const text = opening.slice(colon + 2);
  return { lead: opening.slice(0, colon), rest: [{ type: 'text', raw: text, text }, ...nodes.slice(markup)] };
}
