<script lang="ts">
  import { untrack } from 'svelte';
  import Icon from '$lib/ui/shell/icon.svelte';
  import { announcement } from './announcement';
  import type { Conversation } from './conversation.svelte';
  import { Scroller } from './scroller.svelte';
  import TurnView from './turn-view.svelte';

  let { conversation }: { conversation: Conversation } = $props();

  const scroller = new Scroller();
  const last = $derived(conversation.turns.at(-1));
  const answered = $derived(Boolean(last?.run.draft || !last?.running));
  const busy = $derived(Boolean(conversation.active));
  const ask = (question: string) => conversation.ask(question);
  let list: HTMLElement;

  const lastElement = () => list.lastElementChild as HTMLElement;
  const focusLastTurn = () => lastElement().querySelector('h2')?.focus({ preventScroll: true });

  $effect(() => {
    const turn = last;
    if (!turn) return;
    // The button that asked has gone, and the focus with it.
    if (document.activeElement?.matches('body, :disabled')) focusLastTurn();
    return untrack(() => scroller.watch(lastElement(), () => turn.running));
  });

  $effect(() => {
    if (answered) untrack(() => scroller.answerArrived());
  });

  function showAnswer() {
    scroller.toHead();
    focusLastTurn();
  }

  function wake() {
    if (!document.hidden) conversation.active?.wake();
  }
</script>

<svelte:window onscroll={() => scroller.scrolled()} ononline={wake} />
<svelte:document onvisibilitychange={wake} />

<h1 class="visually-hidden">Conversation</h1>
<p class="visually-hidden" aria-live="polite">{last && announcement(last.run)}</p>

<div bind:this={list}>
  {#each conversation.turns as turn (turn)}
    <div class="turn">
      <TurnView
        {turn}
        onask={turn === last ? ask : undefined}
        onrecheck={busy ? undefined : () => conversation.recheck(turn.run)}
      />
    </div>
  {/each}
</div>

{#if scroller.unseen}
  <button class="button primary" onclick={showAnswer}>
    <Icon name={scroller.unseen === 'above' ? 'arrow-up' : 'arrow-down'} />Go to the answer
  </button>
{/if}

<style>
  .turn {
    margin-top: 1rem;
    padding-block: 0.75rem 2rem;
    contain-intrinsic-block-size: auto 150rem;
  }
  /* Earlier turns cost nothing while they are out of sight. That clips them, so not one whose menu may be open. */
  .turn:nth-last-child(n + 3):not(:focus-within) {
    content-visibility: auto;
    overflow-clip-margin: var(--gutter);
  }
  .turn:not(:last-child) {
    border-bottom: 1px solid var(--line);
  }
  /* Tall enough for a new question to rise to the top of the screen. */
  .turn:last-child {
    min-height: calc(100dvh - var(--header-height) - var(--composer-height) - 1rem);
  }
  button {
    position: fixed;
    bottom: var(--composer-height);
    left: calc(50% + var(--sidebar-width, 0px) / 2);
    z-index: 1;
    box-shadow: var(--shadow);
    transform: translateX(-50%);
    animation: rise 0.2s;
  }
</style>
