import type { Limits } from '$lib/domain/limits';
import type { Source } from '$lib/server/sources/source';
import type { Library } from '../library';
import { librarySource } from './library-source';
import { MeaningIndex, type TextEmbedder } from './meaning';

export interface LocalSourcesOptions {
  library: Library;
  embedder?: TextEmbedder;
  /** The papers attached to a conversation, where it has any. */
  attachments: { sourcesOf(conversationId: string | undefined): Promise<Source[]> };
  log: { warn(fields: object, message: string): void };
}

export interface LocalSources {
  /** One source, named `library`; or none, where there is nothing to search. */
  of(request: { conversationId?: string; limits?: Limits }): Promise<Source[]>;
  close(): Promise<void>;
}

/** Another process may add records, so only looking finds them. */
const LOOK_EVERY_MS = 15_000;

export function createLocalSources({ library, embedder, attachments, log }: LocalSourcesOptions): LocalSources {
  const meaning = embedder && new MeaningIndex(library.vectors, embedder);
  const catchUp = () =>
    meaning?.catchUp().catch((err: unknown) => log.warn({ err }, "The library's records could not be embedded"));
  const timer = meaning && setInterval(catchUp, LOOK_EVERY_MS).unref();

  return {
    async of({ conversationId, limits }) {
      const shared = !limits?.attachedOnly && (await library.count()) ? [librarySource(library, meaning)] : [];
      const parts = [...(await attachments.sourcesOf(conversationId)), ...shared];
      if (!parts.length) return [];
      const search: Source['search'] = async (queries, context) => {
        for (const part of parts) await part.search(queries, context);
      };
      return [{ name: 'library', search }];
    },
    async close() {
      clearInterval(timer);
      await meaning?.close();
    },
  };
}
