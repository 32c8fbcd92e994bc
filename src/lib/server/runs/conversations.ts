import type { Conversation, ConversationList } from '$lib/domain/conversation';
import { AppError } from '$lib/domain/errors';
import type { ConversationStore, ListQuery, StoredConversation, Visitor } from '$lib/server/store/conversation-store';
import { isOpenTo, noSuch } from './access';
import { isUnguessable } from './ids';
import type { Runs } from './runs';

const UNTITLED = 'New conversation';

/** A visitor's history. */
export class Conversations {
  constructor(
    private readonly store: ConversationStore,
    private readonly runs: Runs,
  ) {}

  /** Creates the conversation for the visitor, or checks that they may use the one that exists. */
  async claim(id: string, visitor: Visitor): Promise<void> {
    if (!isUnguessable(id)) {
      throw new AppError(
        'bad_request',
        'A conversation’s id must be 22 to 128 letters, digits, hyphens or underscores.',
      );
    }
    await this.store.create(id, visitor, new Date().toISOString());
    await this.find(id, visitor);
  }

  async access(id: string, visitor: Visitor): Promise<'open' | 'closed' | 'missing'> {
    const found = await this.store.find(id);
    if (!found) return 'missing';
    return isOpenTo(found, visitor) ? 'open' : 'closed';
  }

  async get(id: string, visitor: Visitor): Promise<Conversation> {
    const { title, runIds } = await this.find(id, visitor);
    const runs = this.runs.as(visitor);
    return { id, title: title || UNTITLED, runs: await Promise.all(runIds.map((runId) => runs.get(runId))) };
  }

  async list(visitor: Visitor, query: ListQuery): Promise<ConversationList> {
    if (visitor === undefined) return { conversations: [], next: null, remembered: false };
    const found = await this.store.list(visitor, { ...query, limit: query.limit + 1 });
    const conversations = found.slice(0, query.limit).map((each) => ({ ...each, title: each.title || UNTITLED }));
    const last = found.length > query.limit && conversations.at(-1);
    return { conversations, next: last ? `${last.updatedAt}~${last.id}` : null, remembered: true };
  }

  async rename(id: string, visitor: Visitor, title: string): Promise<Pick<Conversation, 'id' | 'title'>> {
    await this.find(id, visitor);
    await this.store.rename(id, title);
    return { id, title };
  }

  /** Stops its runs, and removes all that is held of it. */
  async delete(id: string, visitor: Visitor): Promise<void> {
    const { runIds } = await this.find(id, visitor);
    const runs = this.runs.as(visitor);
    for (const runId of runIds) {
      if ((await runs.state(runId)).status === 'running') await runs.stop(runId);
    }
    await this.store.delete(id);
    for (const runId of runIds) runs.forget(runId);
  }

  private async find(id: string, visitor: Visitor): Promise<StoredConversation> {
    const found = await this.store.find(id);
    if (!found || !isOpenTo(found, visitor)) throw noSuch('conversation');
    return found;
  }
}
