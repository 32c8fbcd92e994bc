import { escapeUTF8 as escape } from 'entities';
import type { Evidence } from '$lib/domain/evidence';
import { FIGURE_CSS, figuresOf, figureToSvg } from '$lib/domain/figures/figures';
import { DISCLAIMER } from '$lib/domain/labels';
import { webUrl } from '$lib/domain/links';
import type { Citation, Report } from '$lib/domain/report';
import type { Run } from '$lib/domain/run';
import { htmlSections, link } from './html-body';
import { STYLE } from './html-style';
import { listRecords, marksOf, quotesOf } from './records';

const AUTHORS_SHOWN = 6;
const POLICY = "default-src 'none'; style-src 'unsafe-inline'";

/** The report as one file that needs no script and no network. */
export function toHtml(run: Run, report: Report): string {
  const engine = run.engine === 'builtin' ? 'built-in engine' : run.engine;

  return `<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${escape(run.question)}</title>
<style>${STYLE}${FIGURE_CSS}</style>
</head>
<body>
<header>
<p class="origin">${escape(['DeepCritical', run.startedAt.slice(0, 10), engine].join(' · '))}</p>
<h1>${escape(run.question)}</h1>
<p class="aside">${DISCLAIMER}</p>
</header>
<main>
${body(run, report)}
${references(run, report)}
</main>
</body>
</html>
`;
}

/** The first figure follows the answer. The others follow the findings, which they would push off the first page. */
function body(run: Run, report: Report): string {
  const sections = htmlSections(report).filter(({ heading }) => heading !== 'References');
  const blocks = sections.map(
    ({ heading, html }) => `<section class="${classOf(heading, report)}">\n${html}</section>`,
  );
  const [first = '', ...others] = figures(run, report);
  const further = others.length ? `<section>\n<h2>Further figures</h2>\n${others.join('\n')}</section>` : '';
  const limitations = sections.findIndex(({ heading }) => heading === 'Limitations');
  blocks.splice(limitations < 0 ? blocks.length : limitations, 0, further);
  blocks.splice(sections.findIndex(({ heading }) => heading === 'Candidates') + 1 || 1, 0, first);
  return blocks.join('\n');
}

function classOf(heading: string, { verdict }: Report): string {
  if (verdict && heading.startsWith('Verdict: ')) return `verdict ${verdict.label}`;
  return heading === 'Method' ? 'method' : 'prose';
}

function figures(run: Run, { references }: Report): string[] {
  const linkTo = ({ evidenceId }: Citation): string | undefined =>
    references.includes(evidenceId)
      ? `#ref-${references.indexOf(evidenceId) + 1}`
      : webUrl(run.evidence.find(({ id }) => id === evidenceId)?.url);
  return figuresOf(run).map((figure) => {
    const caption = `<figcaption><strong>${escape(figure.title)}.</strong> ${escape(figure.caption)}</figcaption>`;
    return `<figure>${figureToSvg(figure, linkTo)}${caption}</figure>`;
  });
}

function references(run: Run, report: Report): string {
  const quotes = quotesOf(report);
  const items = listRecords(run).flatMap(({ record, number }) =>
    number ? [`<li id="ref-${number}" value="${number}">${reference(record, quotes.get(record.id))}</li>`] : [],
  );
  if (!items.length) return '';
  return `<section class="references">\n<h2>References</h2>\n<ol>\n${items.join('\n')}\n</ol>\n</section>`;
}

function reference(record: Evidence, quotes: string[] = []): string {
  const { authors, title, url, venue, date, ids } = record;
  const names = authors.slice(0, AUTHORS_SHOWN).join(', ') + (authors.length > AUTHORS_SHOWN ? ' et al.' : '');
  const facts = [names, venue, date?.slice(0, 4), ids.pmid && `PMID ${ids.pmid}`, ids.doi && `doi:${ids.doi}`, ids.nct];
  const marks = marksOf(record).map((mark) => ` <strong class="mark">${mark}</strong>`);
  return [
    `<p>${link(url, escape(title))}${marks.join('')}</p>`,
    `<p class="aside">${escape(facts.filter(Boolean).join(' · '))}</p>`,
    ...quotes.map((quote) => `<blockquote>${escape(quote)}</blockquote>`),
  ].join('\n');
}
