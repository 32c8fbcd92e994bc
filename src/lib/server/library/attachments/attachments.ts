import { randomUUID } from 'node:crypto';
import type { Attached, Attachment } from '$lib/domain/attachment';
import { AppError } from '$lib/domain/errors';
import type { LibraryRecord } from '$lib/domain/library';
import { wordsOf } from '$lib/server/sources/sample/matching';
import type { Source } from '$lib/server/sources/source';
import type { AttachedRecord, AttachmentStore } from '$lib/server/store/attachment-store';
import { importRecords } from '../import/import-records';
import { createLookUp, type Catalogues } from '../import/look-up';
import type { Bytes } from '../import/text/decode';
import { entryId, LONGEST_KEY, workIds } from '../records/identity';
import { toEvidence } from '../to-evidence';
import { attachmentSource } from './attachment-source';
import { RationedLookUp } from './rationed-look-up';

const MAX_ATTACHMENTS = 20;
const ABANDONED_AFTER_MS = 24 * 3_600_000;

export interface Upload {
  name: string;
  bytes: Bytes;
  signal: AbortSignal;
}

function toStored(record: LibraryRecord): AttachedRecord {
  const evidence = toEvidence(record);
  const { title, all } = wordsOf(evidence);
  const { doi, pmid } = workIds(record.ids);
  const key = (doi ?? pmid ?? entryId(record)).slice(0, LONGEST_KEY);
  return { key, title_words: title, all_words: all, body: JSON.stringify(evidence) };
}

/** The files of papers attached to conversations. The caller has checked that the visitor may use the conversation. */
export class Attachments {
  constructor(
    private readonly store: AttachmentStore,
    private readonly catalogues: Catalogues,
  ) {}

  /**
   * A file that fails leaves nothing behind, and one that is sent again is not kept twice. `pay` is called before
   * each batch of ids is looked up.
   */
  async add(conversationId: string, { name, bytes, signal }: Upload, pay = async () => {}): Promise<Attached> {
    const earlier = await this.list(conversationId);
    if (earlier.length >= MAX_ATTACHMENTS) {
      throw new AppError('too_many_files', `A conversation holds at most ${MAX_ATTACHMENTS} files. Remove one.`, 409);
    }
    const id = randomUUID();
    const earlierIds = earlier.map((attachment) => attachment.id);
    let count = 0;
    const store = async (records: LibraryRecord[]): Promise<number> => {
      signal.throwIfAborted();
      const keys = await this.store.add(id, records.map(toStored));
      if (!keys) throw new AppError('not_found', 'The conversation was deleted while the file was being read.', 404);
      count += keys.length;
      return keys.length - (await this.store.countHeld(earlierIds, keys));
    };

    await this.store.deleteUnfinished(new Date(Date.now() - ABANDONED_AFTER_MS));
    await this.store.begin(id, conversationId, name, new Date());
    let kept = false;
    try {
      const rationed = new RationedLookUp(createLookUp(this.catalogues, signal), pay);
      const result = await importRecords(bytes, { store, lookUp: rationed.lookUp });
      if (rationed.refusal && !count) throw rationed.refusal;
      const twin = result.added ? undefined : earlier.find((other) => other.name === name && other.count === count);
      if (!twin) await this.store.finish(id, count);
      kept = !twin;
      return { id: twin?.id ?? id, name, ...result };
    } finally {
      if (!kept) await this.store.delete(id);
    }
  }

  list(conversationId: string): Promise<Attachment[]> {
    return this.store.list(conversationId);
  }

  async remove(conversationId: string, id: string): Promise<void> {
    const isHeld = (await this.list(conversationId)).some((attachment) => attachment.id === id);
    if (!isHeld) throw new AppError('not_found', 'There is no such attachment.', 404);
    await this.store.delete(id);
  }

  /** A source, named `library`, over a conversation's papers: a list of one, or of none if it has none. */
  async sourcesOf(conversationId: string | undefined): Promise<Source[]> {
    const attachments = conversationId ? (await this.list(conversationId)).filter(({ count }) => count) : [];
    const { store } = this;
    async function* pages(): AsyncGenerator<AttachedRecord[]> {
      for (const { id } of attachments) yield* store.pages(id);
    }
    return attachments.length ? [attachmentSource(pages)] : [];
  }
}
