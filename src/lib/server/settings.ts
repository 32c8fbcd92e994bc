import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import envPaths from 'env-paths';
import { z } from 'zod';
import { AppError } from '$lib/domain/errors';

const whole = (min: number, max: number) => {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.coerce.number({ error }).int({ error }).min(min, { error }).max(max, { error });
};
const SECONDS = { error: 'must be a number of seconds, above 0 and at most 600' };
const address = z
  .url({ protocol: /^https?$/, error: 'must be an http or https address' })
  .transform((url) => url.replace(/\/+$/, ''));
const oneOf = <const Values extends readonly [string, ...string[]]>(values: Values) =>
  z.enum(values, { error: `must be one of ${values.join(', ')}` });
const text = z.string().optional();
const listOf = (item: RegExp, error: string) =>
  z
    .string()
    .transform((list) => list.toLowerCase().match(/[^\s,]+/g) ?? [])
    .refine((items) => items.every((each) => item.test(each)), { error })
    .optional();
const hostNames = listOf(/^[\w.-]+$/, 'must list host names, without a scheme or a port');

const settingsSchema = z.object({
  PORT: whole(0, 65535).default(7860),
  HOST: z.string().default('127.0.0.1'),
  SPACE_ID: text,
  SPACE_HOST: hostNames,
  DATA_DIR: z.string().default(() => envPaths('deepcritical', { suffix: '' }).data),
  DATABASE_URL: z.url({ protocol: /^postgres(?:ql)?$/, error: 'must be a postgres:// address' }).optional(),
  RETENTION_DAYS: whole(0, 36_500).default(0),
  MAX_UNKEPT_RUNS: whole(0, 100_000_000).default(2000),
  ATTACHMENT_MB_PER_VISITOR: whole(0, 100_000_000).default(1000),
  ATTACHMENT_MB_TOTAL: whole(0, 100_000_000).default(10_000),
  LOG_LEVEL: oneOf(['debug', 'info', 'warn', 'error', 'silent']).default('info'),

  RUNS_AT_ONCE: whole(1, 10_000).default(64),
  QUEUE_LENGTH: whole(1, 10_000).default(1000),
  RUNS_PER_HOUR: whole(0, 1_000_000).optional(),
  MAX_STREAMS: whole(1, 100_000).default(2000),
  PROXY_HOPS: whole(0, 10).optional(),
  DRAIN_SECONDS: whole(0, 3600).default(7),

  ACCESS_TOKEN: z
    .string()
    .regex(/^[!-~]{16,}$/, { error: 'must be at least 16 ASCII characters, with no spaces' })
    .optional(),
  ALLOWED_HOSTS: hostNames,
  FRAME_ANCESTORS: listOf(
    /^(?:\*|https?:\/\/(?:\*\.)?[\w.-]+(?::(?:\d+|\*))?)$/,
    'must list origins, such as https://example.org',
  ),

  LLM_PROVIDER: oneOf(['builtin', 'openai', 'anthropic', 'huggingface', 'openai-compatible']).optional(),
  LLM_MODEL: text,
  OPENAI_API_KEY: text,
  ANTHROPIC_API_KEY: text,
  HF_TOKEN: text,
  LLM_BASE_URL: address.optional(),
  LLM_API_KEY: text,
  LLM_CONTEXT_TOKENS: whole(2048, 2_000_000).optional(),
  LLM_TIMEOUT: z.coerce.number(SECONDS).positive(SECONDS).max(600, SECONDS).default(60),
  LLM_MAX_CALLS: whole(1, 1000).default(60),
  LLM_MAX_TOKENS: whole(1000, 100_000_000).default(300_000),
  LLM_DAILY_TOKENS: whole(0, 2_000_000_000).default(3_000_000),
  OPENAI_BASE_URL: address.default('https://api.openai.com/v1'),
  ANTHROPIC_BASE_URL: address.default('https://api.anthropic.com/v1'),
  HF_BASE_URL: address.default('https://router.huggingface.co/v1'),

  MAX_ITERATIONS: whole(1, 50).default(10),
  SEARCH_TIMEOUT: z.coerce.number(SECONDS).positive(SECONDS).max(600, SECONDS).default(30),
  EMBEDDINGS: oneOf(['on', 'off']).default('on'),
  MODEL_CACHE_DIR: text,
  DAILY_HARVEST: oneOf(['on', 'off']).default('off'),

  EUROPEPMC_PER_SECOND: whole(1, 10_000).default(10),
  CLINICALTRIALS_PER_MINUTE: whole(1, 100_000).default(50),
  NCBI_API_KEY: text,
  NCBI_EMAIL: text,
  HTTPS_PROXY: address.optional(),
  HTTP_PROXY: address.optional(),
  NO_PROXY: text,

  PUBMED_BASE_URL: address.default('https://eutils.ncbi.nlm.nih.gov/entrez/eutils'),
  CLINICALTRIALS_BASE_URL: address.default('https://clinicaltrials.gov/api/v2'),
  EUROPEPMC_BASE_URL: address.default('https://www.ebi.ac.uk/europepmc/webservices/rest'),
  BIORXIV_BASE_URL: address.default('https://api.biorxiv.org'),
  DUCKDUCKGO_BASE_URL: address.default('https://html.duckduckgo.com'),
  OPENTARGETS_BASE_URL: address.default('https://api.platform.opentargets.org/api/v4'),
  ARXIV_BASE_URL: address.default('https://export.arxiv.org/api'),
});

export type Settings = z.infer<typeof settingsSchema>;
export const SETTING_NAMES = Object.keys(settingsSchema.shape);
type Environment = Record<string, string | undefined>;

/** An empty value counts as unset. A message names the setting but never repeats its value, which may be a secret. */
export function parseSettings(environment: Environment): Settings {
  const { https_proxy, http_proxy, no_proxy } = environment;
  const all = { HTTPS_PROXY: https_proxy, HTTP_PROXY: http_proxy, NO_PROXY: no_proxy, ...environment };
  const given = Object.entries(all).flatMap(([name, value]) => (value?.trim() ? [[name, value.trim()]] : []));
  const parsed = settingsSchema.safeParse(Object.fromEntries(given));
  if (parsed.success) return parsed.data;
  const problems = new Set(parsed.error.issues.map((issue) => `The setting ${issue.path.join('.')} ${issue.message}.`));
  throw new AppError('bad_setting', [...problems].join('\n'));
}

/** Reads the environment, over a `.env` file in the working folder. */
export function loadSettings(): Settings {
  const file = existsSync('.env') ? parseEnv(readFileSync('.env', 'utf8').replace(/^\uFEFF/, '')) : {};
  return parseSettings({ ...file, ...process.env });
}

export function isLocalInstall({ HOST, SPACE_ID }: Settings): boolean {
  return !SPACE_ID && /^(?:localhost|127(?:\.\d+){3}|::1)$/i.test(HOST);
}

export function modelCacheDir({ MODEL_CACHE_DIR, DATA_DIR }: Settings): string {
  return MODEL_CACHE_DIR ?? join(DATA_DIR, 'models');
}
