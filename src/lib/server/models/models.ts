import { EnvHttpProxyAgent, fetch as undiciFetch, type RequestInit } from 'undici';
import type { ModelChoice, ModelsInfo, Usage } from '$lib/domain/models';
import type { Notice } from '$lib/domain/run';
import type { Settings } from '$lib/server/settings';
import {
  chosenConnection,
  defaultMode,
  engineName,
  hostConnection,
  HOSTED,
  HOSTED_PROVIDERS,
  type Connection,
} from './connection';
import type { DailyCap } from '$lib/server/store/daily-cap';
import { Line, type LineOptions } from './line';
import { Model } from './model';

interface Listeners {
  signal: AbortSignal;
  onNotice(notice: Notice): void;
  onUsage?(usage: Usage): void;
}

export interface Models {
  describe(): ModelsInfo;
  /** Nothing means the built-in engine. Throws where a visitor asks for what only a key of their own can have. */
  choose(choice?: ModelChoice): Connection | undefined;
  open(connection: Connection, listeners: Listeners): Model;
  /** Makes one small call, and gives the engine's name or throws the reason that it failed. */
  test(choice: ModelChoice | undefined, signal: AbortSignal): Promise<string>;
  close(): Promise<void>;
}

const TEST_TIMEOUT_MS = 20_000;
const TEST_CALL = { system: 'Task: test', prompt: 'Reply with the word OK.', maxOutputTokens: 64 };

/** Throws where the settings name a provider without what it needs. */
export function createModels(settings: Settings, cap?: DailyCap): Models {
  const host = hostConnection(settings);
  const dispatcher = new EnvHttpProxyAgent({
    httpsProxy: settings.HTTPS_PROXY ?? '',
    httpProxy: settings.HTTP_PROXY ?? '',
    noProxy: settings.NO_PROXY === '*' ? '*' : `localhost,127.0.0.1,${settings.NO_PROXY ?? ''}`,
    // Each call has a deadline of its own, which may be longer than these would be.
    headersTimeout: 0,
    bodyTimeout: 0,
  });
  // A redirect would carry the key to another address.
  const fetch = ((url: string, init: RequestInit) =>
    undiciFetch(url, { ...init, dispatcher, redirect: 'error' })) as unknown as typeof globalThis.fetch;
  const lineOptions = (connection: Connection, signal: AbortSignal): LineOptions => ({
    connection,
    fetch,
    signal,
    timeoutMs: settings.LLM_TIMEOUT * 1000,
    maxCalls: settings.LLM_MAX_CALLS,
    maxTokens: settings.LLM_MAX_TOKENS,
    cap: connection.hostPays && settings.LLM_DAILY_TOKENS > 0 ? cap : undefined,
  });

  return {
    describe: () => ({
      host: { engine: engineName(host), mode: defaultMode(host) },
      providers: HOSTED_PROVIDERS.map((id) => ({ id, label: HOSTED[id].label, defaultModel: HOSTED[id].defaultModel })),
    }),
    choose: (choice) => chosenConnection(choice, settings),
    open: (connection, listeners) => new Model({ ...lineOptions(connection, listeners.signal), ...listeners }),
    async test(choice, signal) {
      const connection = chosenConnection(choice, settings);
      if (connection) {
        const options = lineOptions(connection, signal);
        await new Line({ ...options, timeoutMs: Math.min(options.timeoutMs, TEST_TIMEOUT_MS) }).call(TEST_CALL, 1);
      }
      return engineName(connection);
    },
    close: () => dispatcher.destroy(),
  };
}
