import { counted } from '$lib/domain/words';
import { examine } from '$lib/server/operations/doctor/examine';
import type { Finding } from '$lib/server/operations/doctor/finding';
import { loadSettings } from '$lib/server/settings';
import { printJson, printResult } from './terminal';

export async function doctor({ json }: { json?: boolean }): Promise<void> {
  const checks = await examine(loadSettings);
  const ok = checks.every(({ status }) => status !== 'problem');
  if (json) printJson({ ok, checks });
  else printResult(`${table(checks)}\n\n${summary(checks)}`);
  if (!ok) process.exitCode = 1;
}

function table(checks: Finding[]): string {
  const width = Math.max(...checks.map(({ name }) => name.length));
  const line = (status: string, name: string, text: string) => `${status.padEnd(9)}${name.padEnd(width + 2)}${text}`;
  return checks
    .flatMap(({ status, name, message, advice }) => [line(status, name, message), advice ? line('', '', advice) : []])
    .flat()
    .join('\n');
}

function summary(checks: Finding[]): string {
  const tally = (status: Finding['status']) =>
    counted(checks.filter((check) => check.status === status).length, status);
  return `${tally('problem')}, ${tally('warning')}.`;
}
