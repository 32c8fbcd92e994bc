import type { ConversationSummary } from '$lib/domain/conversation';
import { eraseDeleted, type Database } from './database';
import { holds, searchKey } from './search-key';

/** The hash of a browser's cookie. Undefined for a client that sent none. */
export type Visitor = string | undefined;

export interface StoredConversation {
  id: string;
  /** Empty until its first question. */
  title: string;
  visitor: Visitor;
  /** Oldest first. */
  runIds: string[];
}

export interface ListQuery {
  search: string;
  before?: Pick<ConversationSummary, 'updatedAt' | 'id'>;
  limit: number;
}

export class ConversationStore {
  constructor(private readonly db: Database) {}

  /** Leaves a conversation that exists as it is. */
  async create(id: string, visitor: Visitor, at: string): Promise<void> {
    await this.db
      .insertInto('conversations')
      .values({ id, visitor: visitor ?? null, title: '', title_key: '', created_at: at, updated_at: at })
      .onConflict((conflict) => conflict.column('id').doNothing())
      .execute();
  }

  /** Moves a conversation to the top of its list, and gives it the title if it has none. */
  async noteQuestion(id: string, title: string, at: string): Promise<void> {
    const conversation = this.db.updateTable('conversations').where('id', '=', id);
    await conversation.set({ updated_at: at }).execute();
    await conversation.set(titled(title)).where('title', '=', '').execute();
  }

  async find(id: string): Promise<StoredConversation | undefined> {
    const rows = await this.db
      .selectFrom('conversations')
      .leftJoin('runs', 'runs.conversation_id', 'conversations.id')
      .select(['conversations.title', 'conversations.visitor', 'runs.id'])
      .where('conversations.id', '=', id)
      .orderBy('runs.turn')
      .execute();
    const runIds = rows.flatMap((row) => row.id ?? []);
    return rows[0] && { id, title: rows[0].title, visitor: rows[0].visitor ?? undefined, runIds };
  }

  /** Newest first. Each word of the search must be in the title or in one of the questions. */
  async list(visitor: string, { search, before, limit }: ListQuery): Promise<ConversationSummary[]> {
    const runs = this.db.selectFrom('runs').select('runs.id');
    const own = runs.whereRef('runs.conversation_id', '=', this.db.dynamic.ref('conversations.id'));
    let query = this.db
      .selectFrom('conversations')
      .select((eb) => ['id', 'title', 'updated_at', eb.exists(own.where('status', '=', 'running')).as('running')])
      .where('visitor', '=', visitor);
    for (const word of searchKey(search).split(' ').filter(Boolean)) {
      query = query.where((eb) => eb.or([holds('title_key', word), eb.exists(own.where(holds('question_key', word)))]));
    }
    if (before) {
      query = query.where((eb) => eb(eb.refTuple('updated_at', 'id'), '<', eb.tuple(before.updatedAt, before.id)));
    }
    const rows = await query.orderBy('updated_at', 'desc').orderBy('id', 'desc').limit(limit).execute();
    return rows.map((row) => ({ id: row.id, title: row.title, updatedAt: row.updated_at, running: !!row.running }));
  }

  async rename(id: string, title: string): Promise<void> {
    await this.db.updateTable('conversations').set(titled(title)).where('id', '=', id).execute();
  }

  /** Every table that holds part of a conversation follows by its foreign key. */
  async delete(id: string): Promise<void> {
    await this.db.deleteFrom('conversations').where('id', '=', id).execute();
    await eraseDeleted(this.db);
  }
}

const titled = (title: string) => ({ title, title_key: searchKey(title) });
