import { z } from 'zod';
import { AppError } from '$lib/domain/errors';
import type { Report } from '$lib/domain/report';
import type { Run } from '$lib/domain/run';
import { parseRequest } from '../run-request';
import { toBibtex } from './bibtex';
import { toCsv } from './csv';
import { toHtml } from './html';
import { bibliographyOf } from './records';
import { toRis } from './ris';
import { asciiWords } from './text';

const NAMES = ['md', 'html', 'json', 'csv', 'ris', 'bibtex'] as const;
const WORDS_IN_A_NAME = 10;
const LETTERS_IN_A_NAME = 60;

export const formatSchema = z.enum(NAMES, { error: `The format must be one of: ${NAMES.join(', ')}.` });
export type ExportFormat = z.infer<typeof formatSchema>;

export const FORMATS: Record<ExportFormat, { extension: string; type: string; write(run: Run): string }> = {
  md: { extension: 'md', type: 'text/markdown', write: (run) => reportOf(run).markdown },
  html: { extension: 'html', type: 'text/html', write: (run) => toHtml(run, reportOf(run)) },
  json: { extension: 'json', type: 'application/json', write: (run) => `${JSON.stringify(run, null, 2)}\n` },
  csv: { extension: 'csv', type: 'text/csv', write: (run) => toCsv(ended(run)) },
  ris: {
    extension: 'ris',
    type: 'application/x-research-info-systems',
    write: (run) => toRis(bibliographyOf(ended(run))),
  },
  bibtex: { extension: 'bib', type: 'application/x-bibtex', write: (run) => toBibtex(bibliographyOf(ended(run))) },
};

export interface ExportedFile {
  /** Lower-case ASCII letters, digits and hyphens, and an extension. */
  name: string;
  contentType: string;
  body: string;
}

/** Only `json` holds the ids of the run and its conversation, with which anyone can open them. */
export function exportRun(run: Run, format: ExportFormat): ExportedFile {
  const { extension, type, write } = FORMATS[format];
  const subject = asciiWords(run.question).slice(0, WORDS_IN_A_NAME).join('-').slice(0, LETTERS_IN_A_NAME);
  const stem = asciiWords(`deepcritical ${subject} ${run.startedAt.slice(0, 10)}`).join('-');
  return { name: `${stem}.${extension}`, contentType: `${type}; charset=utf-8`, body: write(run) };
}

/** Answers with the run as a download, in the format that a user asked for. */
export function exportResponse(run: Run, format: unknown): Response {
  const { name, contentType, body } = exportRun(run, parseRequest(formatSchema, format));
  return new Response(body, {
    headers: { 'content-type': contentType, 'content-disposition': `attachment; filename="${name}"` },
  });
}

function ended(run: Run): Run {
  if (run.status !== 'running') return run;
  throw new AppError('no_report', 'This run has no report yet. Export it when it has ended, or as json.', 409);
}

/** A run that was cut short has no report, but its records are still worth having. */
function reportOf(run: Run): Report {
  const { report, status } = ended(run);
  if (report) return report;
  const message = `This run ${status} before it had a report. Export what it found as json, csv, ris or bibtex.`;
  throw new AppError('no_report', message, 409);
}
