import { runEventSchema } from '$lib/domain/events';
import { replay } from '$lib/domain/reducer';
import { createModels } from '$lib/server/models/models';
import { createResearcher } from '$lib/server/research/researcher';
import { createRanker } from '$lib/server/search/ranker';
import { parseSettings } from '$lib/server/settings';
import { createSampleSource } from '$lib/server/sources/sample/sample-source';
import { safeEnv } from './app';

/** Settings that make a stand-in the host's model. */
export const hostedBy = ({ env, origin }, provider, key = 'sk-made-up-host-key') => ({
  ...env,
  LLM_PROVIDER: provider,
  ...{
    openai: { OPENAI_API_KEY: key },
    anthropic: { ANTHROPIC_API_KEY: key },
    huggingface: { HF_TOKEN: key },
    'openai-compatible': { LLM_BASE_URL: `${origin}/v1`, LLM_MODEL: 'stand-in' },
  }[provider],
});

/** Researches in this process. The sources can't be reached unless given, so the sample library answers. */
export async function researchWith(
  env,
  request,
  { sources, signal = new AbortController().signal, onEvent }: Record<string, never> | object = {},
) {
  const settings = parseSettings(safeEnv(env));
  const models = createModels(settings);
  const closed = { name: 'pubmed', search: () => Promise.reject(new Error('It is down.')) };
  const researcher = createResearcher({
    models,
    sources: sources ?? [closed],
    sample: createSampleSource(),
    ranker: createRanker(),
    maxIterations: settings.MAX_ITERATIONS,
    searchTimeoutMs: 20_000,
  });
  const events = [];
  const { run, mode, engine } = researcher.prepare({ history: [], ...request });
  const emit = (event) => {
    events.push(runEventSchema.parse(event));
    onEvent?.(event);
  };
  await run(emit, signal).finally(() => models.close());
  return { ...replay(events), question: request.question, mode, engine, events };
}
