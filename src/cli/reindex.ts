import { counted } from '$lib/domain/words';
import { openLibrary } from '$lib/server/library/library';
import { loadSettings } from '$lib/server/settings';
import { printProgress, printResult } from './terminal';

const REPORT_EVERY = 20_000;

export async function reindex(): Promise<void> {
  const { DATA_DIR, DATABASE_URL } = loadSettings();
  const library = await openLibrary(DATA_DIR, DATABASE_URL);
  try {
    const total = await library.count();
    const count = await library.reindex((done) => {
      if (done % REPORT_EVERY === 0) printProgress(`${done} of ${total} records`);
    });
    printResult(`Rebuilt the library's index from ${counted(count, 'record')}.`);
  } finally {
    await library.close();
  }
}
