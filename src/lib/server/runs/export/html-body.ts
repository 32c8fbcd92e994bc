import { escapeUTF8 } from 'entities';
import { Marked, type Token } from 'marked';
import { webUrl } from '$lib/domain/links';
import type { Report } from '$lib/domain/report';
import { REPORT_TOKENIZER } from '$lib/domain/report-syntax';

export interface HtmlSection {
  /** Empty for what comes before the first heading. */
  heading: string;
  html: string;
}

export function link(address: string | undefined, html: string): string {
  const url = webUrl(address);
  return url ? `<a href="${escapeUTF8(url)}" rel="noreferrer">${html}</a>` : html;
}

/** The report's Markdown as HTML, heading by heading. A citation number links to `#ref-N`. */
export function htmlSections({ markdown, references }: Report): HtmlSection[] {
  const marked = new Marked({
    tokenizer: REPORT_TOKENIZER,
    renderer: {
      link({ href, tokens }) {
        return link(href, this.parser.parseInline(tokens));
      },
      image: ({ raw }) => escapeUTF8(raw),
    },
    extensions: [
      {
        name: 'citation',
        level: 'inline',
        tokenizer(source) {
          const [raw, number] = /^\[(\d{1,4})\](?!\()/.exec(source) ?? [];
          return raw && references[Number(number) - 1] ? { type: 'citation', raw, number: Number(number) } : undefined;
        },
        renderer: ({ number }) => `<a class="cite" href="#ref-${number}">[${number}]</a>`,
      },
    ],
  });

  const sections: { heading: string; tokens: Token[] }[] = [{ heading: '', tokens: [] }];
  for (const token of marked.lexer(markdown)) {
    if (token.type === 'heading' && token.depth === 1) continue;
    if (token.type === 'heading' && token.depth === 2) sections.push({ heading: token.text, tokens: [] });
    sections.at(-1)?.tokens.push(token);
  }
  return sections.map(({ heading, tokens }) => ({ heading, html: marked.parser(tokens) })).filter(({ html }) => html);
}
