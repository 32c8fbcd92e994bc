import { expect, test } from 'vitest';
import { modelChoiceSchema } from '$lib/domain/models';
import { parseSettings } from '$lib/server/settings';
import { chosenConnection, engineName, hostConnection } from './connection';

const LOCAL = { LLM_BASE_URL: 'http://127.0.0.1:4/v1', LLM_MODEL: 'tiny' };

test.each([
  [{}, 'builtin'],
  [{ ANTHROPIC_API_KEY: 'k' }, 'anthropic/claude-sonnet-5-5'],
  [{ HF_TOKEN: 'k', LLM_MODEL: 'a/b' }, 'huggingface/a/b'],
  [{ OPENAI_API_KEY: 'k', LLM_PROVIDER: 'builtin' }, 'builtin'],
  [{ OPENAI_API_KEY: 'k', ...LOCAL }, 'openai-compatible/tiny'],
])('%o chooses %s', (env, name) => expect(engineName(hostConnection(parseSettings(env)))).toBe(name));

test.each([
  [{ LLM_PROVIDER: 'openai' }, 'OPENAI_API_KEY'],
  [{ LLM_PROVIDER: 'openai-compatible' }, 'LLM_BASE_URL'],
  [{ LLM_BASE_URL: LOCAL.LLM_BASE_URL }, 'LLM_MODEL'],
])('%o lacks %s', (env, name) => expect(() => hostConnection(parseSettings(env))).toThrow(name));

test("the host's key pays only for the host's model", () => {
  const settings = parseSettings({ OPENAI_API_KEY: 'host', ANTHROPIC_API_KEY: 'spare' });
  expect(chosenConnection({ provider: 'openai' }, settings)).toMatchObject({ apiKey: 'host', hostPays: true });
  expect(() => chosenConnection({ provider: 'openai', model: 'dear' }, settings)).toThrow('a key of your own');
  expect(() => chosenConnection({ provider: 'anthropic' }, settings)).toThrow('a key of your own');
  const own = chosenConnection({ provider: 'openai', model: 'dear', apiKey: 'mine' }, settings);
  expect(own).toMatchObject({ apiKey: 'mine', model: 'dear', hostPays: false });
});

test.each([
  { provider: 'openai-compatible' },
  { provider: 'openai', apiKey: 'k', baseUrl: LOCAL.LLM_BASE_URL },
  { provider: 'openai', apiKey: 'two\nlines' },
  { provider: 'openai', model: 'sk-pasted-here' },
])('a visitor may not send %o', (choice) => expect(modelChoiceSchema.safeParse(choice).success).toBe(false));
