import { Marked, type MarkedToken, type Token, type TokenizerExtension } from 'marked';
import { REPORT_TOKENIZER } from '$lib/domain/report-syntax';

export type Marker = { type: 'marker'; raw: string; number: number };
export type Node = MarkedToken | Marker;

const marker: TokenizerExtension = {
  name: 'marker',
  level: 'inline',
  tokenizer(source): Marker | undefined {
    const match = /^\[(\d{1,4})\](?!\()/.exec(source);
    return match ? { type: 'marker', raw: match[0], number: Number(match[1]) } : undefined;
  },
};

const marked = new Marked({ extensions: [marker], tokenizer: REPORT_TOKENIZER });

export const nodesOf = (tokens: Token[] | undefined): Node[] => (tokens ?? []) as Node[];

/** Parses a text that grows by whole blocks. Blocks that it has seen are given again as the same objects. */
export function incrementalParser(): (markdown: string) => Node[] {
  let parsed = '';
  let blocks: Node[] = [];
  return (markdown) => {
    if (!markdown.startsWith(parsed)) [parsed, blocks] = ['', []];
    if (markdown.length === parsed.length) return blocks;
    const added = nodesOf(marked.lexer(markdown.slice(parsed.length))).filter(({ type }) => type !== 'space');
    [parsed, blocks] = [markdown, [...blocks, ...added]];
    return blocks;
  };
}

/** The words of some nodes as a reader sees them, without markup or citation markers. */
export function plainText(nodes: Node[]): string {
  return nodes
    .map((node) => {
      if (node.type === 'list') return plainText(node.items);
      if ('tokens' in node && node.tokens) return plainText(nodesOf(node.tokens));
      return 'text' in node ? node.text : '';
    })
    .join('');
}
