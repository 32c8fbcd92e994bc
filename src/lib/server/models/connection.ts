import { AppError } from '$lib/domain/errors';
import type { ModelChoice } from '$lib/domain/models';
import type { Mode } from '$lib/domain/run';
import type { Settings } from '$lib/server/settings';

export const HOSTED = {
  openai: { label: 'OpenAI', defaultModel: 'gpt-6.1-terra', key: 'OPENAI_API_KEY', url: 'OPENAI_BASE_URL' },
  anthropic: {
    label: 'Anthropic',
    defaultModel: 'claude-sonnet-5-5',
    key: 'ANTHROPIC_API_KEY',
    url: 'ANTHROPIC_BASE_URL',
  },
  huggingface: { label: 'Hugging Face', defaultModel: 'openai/gpt-oss-120b', key: 'HF_TOKEN', url: 'HF_BASE_URL' },
} as const;
type Hosted = keyof typeof HOSTED;
export const HOSTED_PROVIDERS = Object.keys(HOSTED) as Hosted[];

const HOSTED_CONTEXT = 32_000;
/** A local server may cut a longer prompt without a word. */
const LOCAL_CONTEXT = 4096;

/** All that it takes to call one model. It holds a key, so it is never stored, logged or emitted. */
export interface Connection {
  provider: Hosted | 'openai-compatible';
  /** Who answers, as a sentence would begin. */
  label: string;
  model: string;
  baseUrl: string;
  apiKey?: string;
  hostPays: boolean;
  contextTokens: number;
}

export function engineName(connection: Connection | undefined): string {
  return connection ? `${connection.provider}/${connection.model}` : 'builtin';
}

export function defaultMode(connection: Connection | undefined): Mode {
  return connection?.provider === 'openai' || connection?.provider === 'anthropic' ? 'advanced' : 'simple';
}

/** Ollama also relays to its own cloud, for the models so tagged. */
export function isOnThisMachine({ provider, baseUrl, model }: Connection): boolean {
  const loopback = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/.test(new URL(baseUrl).hostname);
  return provider === 'openai-compatible' && loopback && !/[:-]cloud$/.test(model);
}

/** The model that the settings choose, if any. */
export function hostConnection(settings: Settings): Connection | undefined {
  const { LLM_PROVIDER, LLM_BASE_URL, LLM_API_KEY, LLM_MODEL, LLM_CONTEXT_TOKENS } = settings;
  // An address outranks a cloud key, which may only have been left lying in the environment.
  const provider =
    LLM_PROVIDER ?? (LLM_BASE_URL ? 'openai-compatible' : HOSTED_PROVIDERS.find((id) => settings[HOSTED[id].key]));
  if (!provider || provider === 'builtin') return undefined;
  const needed = (name: string): never => {
    throw new AppError('bad_setting', `The setting ${name} is needed for the provider ${provider}.`);
  };
  if (provider === 'openai-compatible') {
    return {
      provider,
      label: 'The model server',
      baseUrl: LLM_BASE_URL ?? needed('LLM_BASE_URL'),
      model: LLM_MODEL ?? needed('LLM_MODEL'),
      apiKey: LLM_API_KEY,
      hostPays: Boolean(LLM_API_KEY),
      contextTokens: LLM_CONTEXT_TOKENS ?? LOCAL_CONTEXT,
    };
  }
  const { key } = HOSTED[provider];
  const connection = hosted(provider, LLM_MODEL, settings[key] ?? needed(key), settings);
  return { ...connection, hostPays: true, contextTokens: LLM_CONTEXT_TOKENS ?? HOSTED_CONTEXT };
}

/** The model for a request: the visitor's own, or else the host's just as the host set it. */
export function chosenConnection(choice: ModelChoice | undefined, settings: Settings): Connection | undefined {
  const host = hostConnection(settings);
  if (!choice) return host;
  const { provider, model, apiKey } = choice;
  if (provider === 'builtin') return undefined;
  if (apiKey) return hosted(provider, model, apiKey, settings);
  if (host?.provider === provider && (!model || model === host.model)) return host;
  const wanted = host?.provider === provider ? 'To choose the model' : `To use ${HOSTED[provider].label}`;
  throw new AppError('key_needed', `${wanted}, give a key of your own.`);
}

function hosted(provider: Hosted, model: string | undefined, apiKey: string, settings: Settings): Connection {
  const { label, defaultModel, url } = HOSTED[provider];
  const baseUrl = settings[url];
  return {
    provider,
    label,
    model: model ?? defaultModel,
    baseUrl,
    apiKey,
    hostPays: false,
    contextTokens: HOSTED_CONTEXT,
  };
}
