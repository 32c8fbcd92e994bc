import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { isAppError } from '$lib/domain/errors';
import { hostConnection, HOSTED, type Connection } from '$lib/server/models/connection';
import { createModels } from '$lib/server/models/models';
import { EMBEDDING_LIBRARY, EMBEDDING_MODEL } from '$lib/server/search/embeddings/embedder';
import { modelCacheDir, type Settings } from '$lib/server/settings';
import { messageOf, ok, problem, warning, type Diagnosis } from './finding';

const MODEL_FILES = ['config.json', 'tokenizer.json', 'onnx/model_quantized.onnx'];

function adviceFor(code: string, { provider }: Connection): string {
  const { key, url } =
    provider === 'openai-compatible' ? { key: 'LLM_API_KEY', url: 'LLM_BASE_URL' } : HOSTED[provider];
  const advice: Record<string, string> = {
    bad_key: `Check ${key}.`,
    no_credit: `Add credit, or change ${key}.`,
    unknown_model: 'Check LLM_MODEL.',
    rate_limited: 'Try again later.',
    model_down: 'Try again later.',
    model_timeout: 'A local model may still be loading. Try again.',
  };
  return `${advice[code] ?? `Check ${url} and LLM_MODEL.`} Until then, runs use the built-in engine.`;
}

/** Makes one small call, which a provider may charge for. */
export async function checkLanguageModel(settings: Settings): Promise<Diagnosis> {
  const connection = hostConnection(settings);
  if (!connection) return ok('None is set, so the built-in engine does every step.');
  const models = createModels(settings);
  try {
    return ok(`${await models.test(undefined, new AbortController().signal)} answered.`);
  } catch (error) {
    return problem(messageOf(error), isAppError(error) ? adviceFor(error.code, connection) : undefined);
  } finally {
    await models.close();
  }
}

function isInstalled(library: string): boolean {
  try {
    return Boolean(createRequire(import.meta.url).resolve(library));
  } catch {
    return false;
  }
}

/** Only looks: loading the model would download it. */
export function checkEmbeddingModel(settings: Settings): Diagnosis {
  if (settings.EMBEDDINGS === 'off') return ok('EMBEDDINGS is off, so records are ranked by their wording.');
  if (!isInstalled(EMBEDDING_LIBRARY)) {
    return warning(
      `${EMBEDDING_LIBRARY} is not installed, so records are ranked by their wording.`,
      'Install DeepCritical with its optional packages, or set EMBEDDINGS=off.',
    );
  }
  const folder = modelCacheDir(settings);
  if (MODEL_FILES.every((file) => existsSync(join(folder, EMBEDDING_MODEL, file)))) {
    return ok(`${EMBEDDING_MODEL} is in ${folder}.`);
  }
  return warning(
    `${EMBEDDING_MODEL} is not in ${folder}. The server downloads it as it starts.`,
    'Run "deepcritical download-model" to fetch it now.',
  );
}
