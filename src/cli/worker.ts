import { AppError } from '$lib/domain/errors';
import { createApp } from '$lib/server/app';
import { loadSettings } from '$lib/server/settings';
import { askedToEnd, drain } from './signals';

export async function worker(): Promise<void> {
  const settings = loadSettings();
  if (!settings.DATABASE_URL) {
    throw new AppError('bad_setting', 'A worker takes its runs from PostgreSQL. Set DATABASE_URL as for the web app.');
  }
  const ending = askedToEnd();
  const app = await createApp(settings, 'worker');
  try {
    await app.warmUp();
    console.log(`DeepCritical's worker is taking runs, ${settings.RUNS_AT_ONCE} at most at once.`);
    void app.embedder?.load();
    await ending;
    await drain(app.runs, settings.DRAIN_SECONDS);
  } finally {
    await app.close();
  }
}
