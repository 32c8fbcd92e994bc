import { prefersReducedMotion } from 'svelte/motion';

const SLACK_PX = 24;

/**
 * Keeps the reader's place while the last turn grows. The view rests at the head of the turn, where its progress
 * and then its verdict stand, and follows the growing end only for a reader who has scrolled down to it.
 */
export class Scroller {
  /** Where the head of the last turn is, when the reader was elsewhere as its answer came. */
  unseen: 'above' | 'below' | undefined = $state();

  #turn: HTMLElement | undefined;
  #following = false;
  #lastY = 0;

  /** Moves to a new last turn and watches it. Returns the function that stops watching. */
  watch(turn: HTMLElement, growing: () => boolean): () => void {
    this.#turn = turn;
    this.toHead('instant');
    const observer = new ResizeObserver(() => {
      if (this.#following && growing()) scrollTo({ top: document.documentElement.scrollHeight });
    });
    observer.observe(turn);
    return () => observer.disconnect();
  }

  /** `scrollIntoView` would also move the page around an iframe. */
  toHead(behavior: ScrollBehavior = prefersReducedMotion.current ? 'instant' : 'smooth'): void {
    this.#following = false;
    this.unseen = undefined;
    scrollBy({ top: this.#distanceToHead(), behavior });
  }

  answerArrived(): void {
    if (this.#following) this.toHead('instant');
    else this.unseen = this.#headOutOfSight();
  }

  scrolled(): void {
    const atEnd = document.documentElement.scrollHeight - scrollY - innerHeight < SLACK_PX;
    if (atEnd) this.#following = this.#distanceToHead() < -SLACK_PX;
    else if (scrollY < this.#lastY) this.#following = false;
    this.#lastY = scrollY;
    this.unseen &&= this.#headOutOfSight();
  }

  #distanceToHead(): number {
    if (!this.#turn?.isConnected) return 0;
    return this.#turn.getBoundingClientRect().top - parseFloat(getComputedStyle(this.#turn).scrollMarginTop);
  }

  #headOutOfSight(): 'above' | 'below' | undefined {
    const distance = this.#distanceToHead();
    if (Math.abs(distance) < innerHeight / 3) return undefined;
    return distance < 0 ? 'above' : 'below';
  }
}
