import type { Report } from '$lib/domain/report';
import { isPair } from '$lib/domain/topic';
import { ReportBuilder, type Draft, type OnText } from './builder';
import { candidateOf, openSummary } from './candidates';
import { changesSince } from './changes';
import type { Findings } from './findings';
import { followUps } from './follow-ups';
import { candidateTable, escapeMarkdown, verdictBlock } from './markdown';
import { limitations, method } from './method';
import { verdictOf } from './reasons';
import { computed } from './statements';

/** Puts a report together round an engine's body. The verdict, the candidates and the method are always code's. */
export async function composeReport(
  findings: Findings,
  body: AsyncIterable<Draft> | Iterable<Draft>,
  onText?: OnText,
): Promise<Report> {
  const { topic, dossiers, approved, hypotheses, previous } = findings;
  const verdict = isPair(topic) && dossiers[0] ? verdictOf(dossiers[0]) : null;
  const candidates = dossiers.map((dossier) => candidateOf(dossier, findings));
  const builder = new ReportBuilder(findings.find, onText);

  builder.title(findings.question);
  if (verdict) builder.append(verdictBlock(verdict));
  else {
    const summary = openSummary(findings);
    builder.sections.push({ heading: 'Summary', statements: summary.map(computed) });
    builder.append(`## Summary\n\n${escapeMarkdown(summary.join(' '))}\n\n`);
  }
  builder.notices(findings.notices);
  const told = findings.notices.length;
  if (previous) builder.section(changesSince(previous, findings));
  if (!verdict && candidates.length) {
    builder.append(`## Candidates\n\n${candidateTable(candidates, topic, builder.cite)}`);
  }

  for await (const section of body) builder.section(section);
  builder.notices(findings.notices.slice(told));
  for (const { links, supporting, contradicting } of hypotheses) {
    builder.cite([...links.map((link) => link.citation), ...supporting, ...contradicting]);
  }
  builder.section(limitations(findings, builder.dropped));
  builder.section(method(findings));
  return { verdict, candidates, approved, hypotheses, followUps: followUps(findings), ...builder.finish() };
}
