import { parse } from 'node-html-parser';
import type { Evidence } from '$lib/domain/evidence';
import { figuresOf, figureToSvg } from '$lib/domain/figures/figures';
import type { Citation, Report } from '$lib/domain/report';
import type { Run } from '$lib/domain/run';
import type { SharedReport } from '$lib/domain/shared-report';
import { htmlSections } from './export/html-body';
import { listRecords, marksOf, quotesOf } from './export/records';

const AUTHORS_SHOWN = 6;
const WIDE = 736;
const NARROW = 300;

export function sharedReport(run: Run, report: Report): SharedReport {
  const quotes = quotesOf(report);
  return {
    question: run.question,
    date: run.startedAt.slice(0, 10),
    engine: run.engine,
    verdict: report.verdict,
    corrections: run.corrections.length,
    sections: htmlSections(report)
      .filter(({ heading }) => heading !== 'References')
      .map(({ heading, html }) => ({ heading, html: withColumnNames(html) })),
    figures: figures(run, report),
    references: listRecords(run).flatMap(({ record, number }) => {
      if (!number) return [];
      const { id, title, url } = record;
      return [{ number, title, url, facts: factsOf(record), marks: marksOf(record), quotes: quotes.get(id) ?? [] }];
    }),
  };
}

/** On a phone each row of a table stands as a list, in which a cell needs its column's name. */
function withColumnNames(html: string): string {
  if (!html.includes('<table>')) return html;
  const section = parse(html);
  for (const table of section.querySelectorAll('table')) {
    const names = table.querySelectorAll('th').map(({ text }) => text);
    table.querySelectorAll('td').forEach((cell, n) => cell.setAttribute('data-column', names[n % names.length] ?? ''));
  }
  return section.toString();
}

function figures(run: Run, { references }: Report): SharedReport['figures'] {
  const linkTo = ({ evidenceId }: Citation): string | undefined =>
    references.includes(evidenceId) ? `#ref-${references.indexOf(evidenceId) + 1}` : undefined;
  const narrow = figuresOf(run, NARROW);
  return figuresOf(run, WIDE).map((figure) => ({
    title: figure.title,
    caption: figure.caption,
    wide: figureToSvg(figure, linkTo),
    narrow: figureToSvg(narrow.find(({ id }) => id === figure.id) ?? figure, linkTo),
  }));
}

function factsOf({ authors, venue, date, ids }: Evidence): string {
  const names = authors.slice(0, AUTHORS_SHOWN).join(', ') + (authors.length > AUTHORS_SHOWN ? ' et al.' : '');
  const facts = [names, venue, date?.slice(0, 4), ids.pmid && `PMID ${ids.pmid}`, ids.doi && `doi:${ids.doi}`, ids.nct];
  return facts.filter(Boolean).join(' · ');
}
