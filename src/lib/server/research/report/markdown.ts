import type { Evidence } from '$lib/domain/evidence';
import { CERTAINTY_LABELS, VERDICT_LABELS } from '$lib/domain/labels';
import { webUrl } from '$lib/domain/links';
import type { Candidate, Citation, Statement, Verdict } from '$lib/domain/report';
import type { Topic } from '$lib/domain/topic';
import { capitalised } from '$lib/domain/words';
import { standing } from './describe-study';
import { fullStop } from './wording';

/** Gives the markers for some citations: "[1][4]". */
export type Cite = (citations: Citation[]) => string;

const AUTHORS_SHOWN = 3;

/** Text stays text: nothing in it can become markup, a link, HTML or a citation marker. */
export function escapeMarkdown(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .trim()
    .replace(
      /[\\`*[\]|~]|(?<![a-z\d])_|_(?![a-z\d])|<(?=[A-Za-z/!?])|&(?=#?\w+;)|:(?=\/\/)|(?<=www)\.|(?<=\S)@|^[#>+=-]|(?<=^\d{1,9})[.)]|#$/gi,
      '\\$&',
    );
}

export function verdictBlock({ label, certainty, reasons }: Verdict): string {
  const heading = `## Verdict: ${VERDICT_LABELS[label]} (${CERTAINTY_LABELS[certainty]} certainty)`;
  return `${heading}\n\n${escapeMarkdown(reasons.join(' '))}\n\n`;
}

export function statementList(statements: Statement[], cite: Cite): string {
  const lines = statements.map(({ text, citations }) => `- ${escapeMarkdown(text)} ${cite(citations)}`.trimEnd());
  return `${lines.join('\n')}\n\n`;
}

export function candidateTable(candidates: Candidate[], topic: Topic, cite: Cite): string {
  const cell = (text: string | undefined): string => (text ? escapeMarkdown(capitalised(text)) : '–');
  const lead = topic.drug ? ['Condition'] : ['Drug', 'Original use', 'Mechanism'];
  const header = [...lead, 'Best evidence', 'Furthest trial', 'Verdict'];
  const rows = candidates.map(
    ({ drug, condition, originalUse, mechanism, bestEvidence, phase, verdict, certainty }) => [
      ...(topic.drug ? [condition] : [drug, originalUse, mechanism]).map(cell),
      bestEvidence ? `${cell(bestEvidence.summary)} ${cite([bestEvidence.citation])}` : '–',
      cell(phase),
      VERDICT_LABELS[verdict] + (verdict === 'insufficient' ? '' : ` (${CERTAINTY_LABELS[certainty]} certainty)`),
    ],
  );
  return `${[header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n')}\n\n`;
}

export function referenceList(records: Evidence[]): string {
  return `${records.map((record, n) => `${n + 1}. ${reference(record)}`).join('\n')}\n`;
}

function reference(record: Evidence): string {
  const { authors, title, venue, date, ids } = record;
  const names = authors.slice(0, AUTHORS_SHOWN).join(', ') + (authors.length > AUTHORS_SHOWN ? ', et al' : '');
  const url = webUrl(record.url)?.replace(/[()<>\\ ]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
  const linked = url ? `[${escapeMarkdown(fullStop(title))}](${url})` : escapeMarkdown(fullStop(title));
  const plain = (parts: (string | undefined)[]): string =>
    escapeMarkdown(parts.flatMap((part) => (part ? [fullStop(part)] : [])).join(' '));
  const where = [venue, date?.slice(0, 4)].filter(Boolean).join(', ');
  const marks = capitalised(standing(record).slice(2, -1));
  const rest = plain([where, ids.pmid && `PMID ${ids.pmid}`, ids.doi && `doi:${ids.doi}`, ids.nct, marks]);
  return [plain([names]), linked, rest].filter(Boolean).join(' ');
}
