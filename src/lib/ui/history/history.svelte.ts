import { createContext } from 'svelte';
import type { ConversationSummary } from '$lib/domain/conversation';
import { failureOf, isMissing } from '$lib/ui/shell/request';
import { deleteConversation, listConversations, renameConversation } from './api';

/** The visitor's conversations, as far as they have been loaded. */
export class History {
  conversations: ConversationSummary[] = $state.raw([]);
  /** What is in the search field. */
  search = $state('');
  /** The search that `conversations` answers. Undefined until the first list has come. */
  searched: string | undefined = $state();
  next: string | null = $state(null);
  remembered = $state(true);
  problem = $state('');
  drawerOpen = $state(false);

  /** A reply counts only if nothing has been asked or changed since its request. */
  #version = 0;

  /** Reads the first page again, and keeps the older pages that are loaded. */
  async refresh(): Promise<void> {
    const search = this.search.trim();
    await this.#load(search, undefined, (page, next) => {
      const last = page.at(-1);
      const loaded = search === this.searched && next ? this.conversations : [];
      const at = loaded.findIndex(({ id, updatedAt }) => id === last?.id && updatedAt === last.updatedAt);
      const older = at < 0 ? [] : loaded.slice(at + 1).filter(({ id }) => !page.some((each) => each.id === id));
      this.conversations = [...page, ...older];
      if (!older.length) this.next = next;
    });
  }

  async loadMore(): Promise<void> {
    if (!this.next) return;
    await this.#load(this.searched ?? '', this.next, (page, next) => {
      this.conversations = [...this.conversations, ...page];
      this.next = next;
    });
  }

  async rename(id: string, wanted: string): Promise<void> {
    const { title } = await renameConversation(id, wanted);
    this.#change(this.conversations.map((each) => (each.id === id ? { ...each, title } : each)));
  }

  async delete(id: string): Promise<void> {
    try {
      await deleteConversation(id);
    } catch (error) {
      // Another tab has deleted it already.
      if (!isMissing(error)) throw error;
    }
    this.#change(this.conversations.filter((each) => each.id !== id));
  }

  #change(conversations: ConversationSummary[]): void {
    this.conversations = conversations;
    void this.refresh();
  }

  async #load(
    search: string,
    before: string | undefined,
    take: (page: ConversationSummary[], next: string | null) => void,
  ): Promise<void> {
    const version = ++this.#version;
    try {
      const { conversations, next, remembered } = await listConversations(search, before);
      if (version !== this.#version) return;
      take(conversations, next);
      [this.searched, this.remembered, this.problem] = [search, remembered, ''];
    } catch (error) {
      if (version === this.#version) this.problem = failureOf(error).message;
    }
  }
}

export const [getHistory, setHistory] = createContext<History>();
