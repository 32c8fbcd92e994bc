import { sql } from 'kysely';
import type { Attachment } from '$lib/domain/attachment';
import type { AttachmentTables } from './attachment-migration';
import { checkQuota, type AttachmentQuota } from './attachment-quota';
import { eraseDeleted, type Database } from './database';

export type AttachedRecord = Omit<AttachmentTables['attachment_records'], 'attachment_id'>;

const PAGE = 250;

export class AttachmentStore {
  constructor(
    private readonly db: Database,
    private readonly quota: AttachmentQuota = { visitor: 0, total: 0 },
  ) {}

  /** It is neither listed nor searched until it is finished. */
  async begin(id: string, conversationId: string, name: string, at: Date): Promise<void> {
    await this.db
      .insertInto('attachments')
      .values({ id, conversation_id: conversationId, name, count: null, created_at: at.toISOString() })
      .execute();
  }

  /**
   * Gives the keys of the records that the attachment did not hold yet, or nothing if it has been deleted. Past a
   * quota it throws, and adds none.
   */
  add(id: string, records: AttachedRecord[]): Promise<string[] | undefined> {
    return this.db.transaction().execute(async (db) => {
      const attachment = db.updateTable('attachments').where('id', '=', id);
      const held = await attachment.set({ count: null }).returning('conversation_id').executeTakeFirst();
      if (!held) return undefined;
      const rows = await db
        .insertInto('attachment_records')
        .values(records.map((record) => ({ ...record, attachment_id: id })))
        .onConflict((conflict) => conflict.columns(['attachment_id', 'key']).doNothing())
        .returning(['key', sql<number>`octet_length(title_words || all_words || body)`.as('bytes')])
        .execute();
      const added = rows.reduce((sum, { bytes }) => sum + bytes, 0);
      await attachment.set((eb) => ({ bytes: eb('bytes', '+', added) })).execute();
      await checkQuota(db, held.conversation_id, this.quota);
      return rows.map(({ key }) => key);
    });
  }

  async finish(id: string, count: number): Promise<void> {
    await this.db.updateTable('attachments').set({ count }).where('id', '=', id).execute();
  }

  /** How many of these keys any of these attachments holds. */
  async countHeld(ids: string[], keys: string[]): Promise<number> {
    if (!ids.length || !keys.length) return 0;
    const held = this.db.selectFrom('attachment_records').where('attachment_id', 'in', ids).where('key', 'in', keys);
    return (await held.select('key').distinct().execute()).length;
  }

  /** Oldest first. */
  async list(conversationId: string): Promise<Attachment[]> {
    return this.db
      .selectFrom('attachments')
      .select(['id', 'name', 'count'])
      .where('conversation_id', '=', conversationId)
      .where('count', 'is not', null)
      .orderBy('created_at')
      .orderBy('id')
      .$narrowType<{ count: number }>()
      .execute();
  }

  async *pages(id: string): AsyncGenerator<AttachedRecord[]> {
    for (let after = ''; ;) {
      const page = await this.db
        .selectFrom('attachment_records')
        .select(['key', 'title_words', 'all_words', 'body'])
        .where('attachment_id', '=', id)
        .where('key', '>', after)
        .orderBy('key')
        .limit(PAGE)
        .execute();
      yield page;
      const last = page[PAGE - 1];
      if (!last) return;
      after = last.key;
    }
  }

  async delete(id: string): Promise<void> {
    await this.db.deleteFrom('attachments').where('id', '=', id).execute();
    await eraseDeleted(this.db);
  }

  /** Removes what was left by uploads that began before a time, and whose process died. */
  async deleteUnfinished(before: Date): Promise<void> {
    const unfinished = this.db.deleteFrom('attachments').where('count', 'is', null);
    await unfinished.where('created_at', '<', before.toISOString()).execute();
  }
}
