import type { Report, Section } from '$lib/domain/report';
import { isPair } from '$lib/domain/topic';
import { statementHolds } from '../verify/verify';
import { candidateOf, openSummary } from './candidates';
import type { Findings } from './findings';
import { followUps } from './follow-ups';
import { candidateTable, escapeMarkdown, referenceList, statementList, verdictBlock, type Cite } from './markdown';
import { limitations, method } from './method';
import { verdictOf } from './reasons';
import { computed } from './statements';

/** Takes the next Markdown blocks, with the ids of the records that they are the first to cite. */
type OnText = (markdown: string, cited: string[]) => void;

/** Puts a report together round an engine's body. Every statement passes the verifier before any of it is shown. */
export async function composeReport(
  findings: Findings,
  body: AsyncIterable<Section> | Iterable<Section>,
  onText: OnText = () => {},
): Promise<Report> {
  const { question, topic, dossiers, hypotheses, notices, find } = findings;
  const verdict = isPair(topic) && dossiers[0] ? verdictOf(dossiers[0]) : null;
  const candidates = dossiers.map((dossier) => candidateOf(dossier, findings));
  const sections: Section[] = [];
  const references: string[] = [];
  let markdown = '';
  let announced = 0;
  let dropped = 0;

  const cite: Cite = (citations) =>
    [...new Set(citations.map(({ evidenceId }) => evidenceId))]
      .map((id) => `[${references.indexOf(id) + 1 || references.push(id)}]`)
      .join(' ');
  const append = (blocks: string): void => {
    markdown += blocks;
    onText(blocks, references.slice(announced));
    announced = references.length;
  };
  const appendSection = ({ heading, statements: proposed }: Section): void => {
    const statements = proposed.filter((statement) => statementHolds(statement, find));
    dropped += proposed.length - statements.length;
    if (!statements.length) return;
    sections.push({ heading, statements });
    append(`## ${escapeMarkdown(heading)}\n\n${statementList(statements, cite)}`);
  };

  append(`# ${escapeMarkdown(question)}\n\n`);
  if (verdict) append(verdictBlock(verdict));
  else {
    const summary = openSummary(findings);
    sections.push({ heading: 'Summary', statements: summary.map(computed) });
    append(`## Summary\n\n${escapeMarkdown(summary.join(' '))}\n\n`);
  }
  for (const { message } of notices) append(`> ${escapeMarkdown(message)}\n\n`);
  if (!verdict && candidates.length) append(`## Candidates\n\n${candidateTable(candidates, topic, cite)}`);

  for await (const section of body) appendSection(section);
  cite(
    hypotheses.flatMap(({ links, supporting, contradicting }) => [
      ...links.map((link) => link.citation),
      ...supporting,
      ...contradicting,
    ]),
  );
  appendSection(limitations(findings, dropped));
  appendSection(method(findings));
  if (references.length) append(`## References\n\n${referenceList(references.flatMap((id) => find(id) ?? []))}`);
  return { verdict, candidates, hypotheses, sections, references, followUps: followUps(findings), markdown };
}
