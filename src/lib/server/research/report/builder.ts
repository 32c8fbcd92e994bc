import type { Section } from '$lib/domain/report';
import type { Notice } from '$lib/domain/run';
import { statementHolds, type FindRecord } from '../verify/verify';
import { escapeMarkdown, referenceList, statementList, type Cite } from './markdown';

/** Takes the next Markdown blocks, with the ids of the records that they are the first to cite. */
export type OnText = (markdown: string, cited: string[]) => void;

/** A section, or the next statements of the one before. `dropped` counts those that its writer has already refused. */
export type Draft = Section & { dropped?: number };

/** Grows a report block by block. It numbers the citations, and lets no statement by that the verifier refuses. */
export class ReportBuilder {
  readonly sections: Section[] = [];
  readonly references: string[] = [];
  markdown = '';
  dropped = 0;
  private announced = 0;

  constructor(
    private readonly find: FindRecord,
    private readonly onText: OnText = () => {},
  ) {}

  readonly cite: Cite = (citations) =>
    [...new Set(citations.map(({ evidenceId }) => evidenceId))]
      .map((id) => `[${this.references.indexOf(id) + 1 || this.references.push(id)}]`)
      .join(' ');

  append(blocks: string): void {
    this.markdown += blocks;
    this.onText(blocks, this.references.slice(this.announced));
    this.announced = this.references.length;
  }

  title(question: string): void {
    this.append(`# ${escapeMarkdown(question)}\n\n`);
  }

  notices(notices: Notice[]): void {
    for (const { message } of notices) this.append(`> ${escapeMarkdown(message)}\n\n`);
  }

  /** A section that is left with no statement is left out. */
  section({ heading, statements: proposed, dropped = 0 }: Draft): void {
    const statements = proposed.filter((statement) => statementHolds(statement, this.find));
    this.dropped += dropped + proposed.length - statements.length;
    if (!statements.length) return;
    const last = this.sections.at(-1);
    const continues = last?.heading === heading;
    if (continues) last.statements.push(...statements);
    else this.sections.push({ heading, statements });
    this.append(`${continues ? '' : `## ${escapeMarkdown(heading)}\n\n`}${statementList(statements, this.cite)}`);
  }

  /** Closes with the references. */
  finish(): { sections: Section[]; references: string[]; markdown: string } {
    const records = this.references.flatMap((id) => this.find(id) ?? []);
    if (records.length) this.append(`## References\n\n${referenceList(records)}`);
    return { sections: this.sections, references: this.references, markdown: this.markdown };
  }
}
