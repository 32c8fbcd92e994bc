import { createContext } from 'svelte';
import { goto } from '$app/navigation';
import { Conversation } from './conversation.svelte';

/** Which conversation is on the screen, and those whose runs go on behind it. */
export class Workspace {
  current: Conversation | undefined = $state.raw();
  #busy: Conversation[] = [];
  #upcoming = $state.raw(new Conversation(unguessableId()));

  /** The conversation that the next question goes to. Limits and files may be given to it before it has begun. */
  get target(): Conversation {
    return this.current?.status === 'ready' ? this.current : this.#upcoming;
  }

  show(id: string | undefined): void {
    if (id === this.current?.id) return;
    this.#release(id);
    if (this.current && !this.#busy.includes(this.current)) this.#busy.push(this.current);
    this.#busy = this.#busy.filter((conversation) => conversation.active);
    this.current = this.#busy.find((conversation) => conversation.id === id);
    if (!id || this.current) return;
    this.current = new Conversation(id);
    void this.current.load();
  }

  ask(question: string, { replaceState = false } = {}): void {
    if (this.current?.status !== 'ready') {
      this.current = this.#upcoming;
      this.#upcoming = new Conversation(unguessableId());
      void goto(`/c/${this.current.id}`, { keepFocus: true, replaceState });
    }
    this.current.ask(question);
  }

  /** Lets go of a conversation that has been deleted. */
  async drop(id: string): Promise<void> {
    if (id === this.current?.id) await goto('/', { replaceState: true, keepFocus: true });
    this.#busy = this.#busy.filter((conversation) => conversation.id !== id);
    this.#release(id);
  }

  /** The upcoming conversation is in the history once it has a file. Opened or deleted there, it is no longer new. */
  #release(id: string | undefined): void {
    if (id === this.#upcoming.id) this.#upcoming = new Conversation(unguessableId());
  }
}

export const [getWorkspace, setWorkspace] = createContext<Workspace>();

/** `crypto.randomUUID` is missing on plain HTTP. */
function unguessableId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
