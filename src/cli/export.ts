import type { Run } from '$lib/domain/run';
import { createApp } from '$lib/server/app';
import { exportRun, formatSchema, type ExportFormat } from '$lib/server/runs/export/export-run';
import { parseRequest } from '$lib/server/runs/run-request';
import { loadSettings } from '$lib/server/settings';
import { printResult } from './terminal';

export interface ExportOptions {
  format: string;
}

export async function exportCommand(id: string, options: ExportOptions): Promise<void> {
  const format = parseRequest(formatSchema, options.format);
  const app = await createApp(loadSettings());
  try {
    printRun(await app.runs.get(id), format);
  } finally {
    await app.close();
  }
}

/** The data formats are free of control characters already, and two of them need their carriage returns. */
export function printRun(run: Run, format: ExportFormat): void {
  const { body } = exportRun(run, format);
  if (format === 'md' || format === 'html') printResult(body);
  else process.stdout.write(body);
}
