import { createEmbedder } from '$lib/server/search/embeddings/embedder';
import { loadSettings, modelCacheDir } from '$lib/server/settings';
import { printProgress } from './terminal';

export async function downloadModel(): Promise<void> {
  const log = { info: printProgress, warn: printProgress };
  const embedder = createEmbedder({ cacheDir: modelCacheDir(loadSettings()), log });
  if (!(await embedder.load())) process.exitCode = 1;
  await embedder.close();
}
