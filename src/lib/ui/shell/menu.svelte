<script lang="ts">
  import type { Snippet } from 'svelte';

  const GAP_PX = 6;

  /** `children` are the buttons and links to choose from. */
  type Props = { class: string; label?: string; trigger: Snippet; children: Snippet };
  let { class: look, label, trigger, children }: Props = $props();
  let open = $state(false);
  let button: HTMLButtonElement;
  let holder: HTMLElement;

  /** Opens towards the side with more room, and stays on the screen. */
  function place(panel: HTMLElement) {
    const { top, left } = button.getBoundingClientRect();
    const overhang = left + panel.offsetWidth + GAP_PX - document.documentElement.clientWidth;
    panel.style[top > innerHeight / 2 ? 'bottom' : 'top'] = `calc(100% + ${GAP_PX}px)`;
    panel.style.left = `${overhang > 0 ? Math.max(button.offsetWidth - panel.offsetWidth, GAP_PX - left) : 0}px`;

    // Safari doesn't focus a button that is clicked.
    button.focus({ preventScroll: true });
    const listening = new AbortController();
    const { signal } = listening;
    const leave = ({ target }: Event) => (open &&= holder.contains(target as Node));
    // Before the choice acts, so that a dialog which it opens gives the focus back to the button.
    panel.addEventListener('click', () => button.focus({ preventScroll: true }), { capture: true, signal });
    addEventListener('click', ({ target }) => (open &&= !panel.contains(target as Node)), { signal });
    addEventListener('pointerdown', leave, { signal });
    addEventListener('focusin', leave, { signal });
    addEventListener('keydown', (event) => steer(event, [...panel.querySelectorAll<HTMLElement>('a, button')]), {
      signal,
    });
    return () => listening.abort();
  }

  function steer(event: KeyboardEvent, items: HTMLElement[]) {
    const at = items.indexOf(document.activeElement as HTMLElement);
    if (event.key === 'ArrowDown') items[(at + 1) % items.length]?.focus();
    else if (event.key === 'ArrowUp') items.at(Math.max(at, 0) - 1)?.focus();
    else if (event.key === 'Escape') {
      button.focus({ preventScroll: true });
      open = false;
    } else return;
    event.preventDefault();
  }
</script>

<div class="menu" bind:this={holder}>
  <button
    bind:this={button}
    type="button"
    class={look}
    aria-label={label}
    aria-expanded={open}
    onclick={() => (open = !open)}
  >
    {@render trigger()}
  </button>
  {#if open}<div class="panel" {@attach place}>{@render children()}</div>{/if}
</div>

<style>
  .menu {
    position: relative;
    display: flex;
    flex: none;
  }
  .panel {
    position: absolute;
    z-index: 3;
    display: grid;
    width: max-content;
    min-width: 13rem;
    max-width: min(19rem, 90vw);
    padding: 0.35rem;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
    font-size: var(--text-sm);
    line-height: 1.35;
  }
  .panel > :global(:is(a, button)) {
    display: flex;
    align-items: center;
    gap: 0.65rem;
    min-height: 2.25rem;
    padding: 0.35rem 0.65rem;
    border-radius: var(--radius-sm);
    color: var(--text);
    text-decoration: none;
    outline-offset: -2px;
  }
  .panel > :global(:is(a, button):hover) {
    background: var(--sunken);
  }
  .panel :global(small) {
    display: block;
    color: var(--muted);
    font-size: var(--text-xs);
  }
</style>
