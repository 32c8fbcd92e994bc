import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import type { ImportResult, Skipped } from '$lib/domain/attachment';
import { AppError, isAppError } from '$lib/domain/errors';
import type { LibraryRecord } from '$lib/domain/library';
import { importRecords, type ImportOptions } from '$lib/server/library/import/import-records';
import { createLookUp } from '$lib/server/library/import/look-up';
import { refuseIfTooLarge } from '$lib/server/library/import/size-limit';
import { openLibrary } from '$lib/server/library/library';
import { toEvidence } from '$lib/server/library/to-evidence';
import { loadSettings } from '$lib/server/settings';
import { openLiveSources } from '$lib/server/sources/shared/open-live-sources';
import { printProgress, printResult } from './terminal';
import { whyUnreadable } from './unreadable';

export interface ImportFlags {
  json?: boolean;
  encoding?: string;
}

async function write(text: string): Promise<void> {
  if (!process.stdout.write(text) && process.stdout.writable) await once(process.stdout, 'drain').catch(() => {});
}

async function importFile(path: string, options: ImportOptions): Promise<ImportResult> {
  if (path === '-') return importRecords(process.stdin, options);
  try {
    refuseIfTooLarge((await stat(path)).size);
    return await importRecords(createReadStream(path), options);
  } catch (cause) {
    const problem = whyUnreadable(cause);
    throw problem ? new AppError('unreadable_file', problem, 400, { cause }) : cause;
  }
}

function stoppedAt(file: string, cause: AppError): AppError {
  const message = `The import stopped in ${file}. ${cause.message} What was added is kept, so it is safe to run again.`;
  return new AppError(cause.code, message, cause.status, { cause });
}

/**
 * Exits 1 if any file gave no record at all. A fault of the library is no file's, and stops the import. In JSON,
 * `evidence` is written as it is stored, so it comes first.
 */
export async function importFiles(paths: string[], { json, encoding }: ImportFlags): Promise<void> {
  const settings = loadSettings();
  const library = await openLibrary(settings.DATA_DIR, settings.DATABASE_URL);
  const live = await openLiveSources(settings);
  let [added, duplicates] = [0, 0];
  let skipped: (Skipped & { file?: string })[] = [];

  async function store(records: LibraryRecord[]): Promise<number> {
    const { outcomes } = await library.put(records);
    const fresh = records.filter((_, index) => outcomes[index] === 'added');
    const items = json ? fresh.map((record) => `\n${JSON.stringify(toEvidence(record))}`) : [];
    if (items.length) await write((added ? ',' : '') + items.join(','));
    added += fresh.length;
    duplicates += records.length - fresh.length;
    return fresh.length;
  }

  try {
    if (json) await write('{"evidence":[');
    for (const file of paths) {
      const lookUp = createLookUp(live, new AbortController().signal);
      const result = await importFile(file, { store, lookUp, encoding }).catch((error: unknown): ImportResult => {
        if (!isAppError(error)) throw error;
        if (error.status >= 500) throw stoppedAt(file, error);
        return { added: 0, duplicates: 0, skipped: [{ line: 1, reason: error.message }] };
      });
      for (const note of result.notes ?? []) printProgress(`${file}: ${note}`);
      for (const { line, reason } of result.skipped) printProgress(`${file}:${line}: skipped. ${reason}`);
      skipped = skipped.concat(result.skipped.map((each) => (paths.length > 1 ? { ...each, file } : each)));
      if (!result.added && !result.duplicates) process.exitCode = 1;
    }
  } finally {
    if (json) await write(`\n],${JSON.stringify({ added, duplicates, skipped }).slice(1)}\n`);
    else printResult(`${added} added, ${duplicates} already in the library, ${skipped.length} skipped.`);
    await Promise.all([live.close(), library.close()]);
  }
}
