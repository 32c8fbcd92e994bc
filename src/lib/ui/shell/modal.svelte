<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from './icon.svelte';

  type Props = { title: string; drawer?: boolean; onclose: () => void; children: Snippet };
  let { title, drawer = false, onclose, children }: Props = $props();
  const id = $props.id();
  let dialog: HTMLDialogElement;
  let pressedBackdrop = false;

  $effect(() => dialog.showModal());
</script>

<!-- A selection that is dragged out onto the backdrop also ends in a click there. -->
<dialog
  bind:this={dialog}
  class:drawer
  aria-labelledby={id}
  {onclose}
  onpointerdown={(event) => (pressedBackdrop = event.target === dialog)}
  onclick={(event) => pressedBackdrop && event.target === dialog && dialog.close()}
>
  <div class="sheet">
    <div class="bar">
      <h2 {id}>{title}</h2>
      <button class="button round" aria-label="Close" onclick={() => dialog.close()}><Icon name="cross" /></button>
    </div>
    {@render children()}
  </div>
</dialog>

<style>
  dialog {
    width: min(30rem, 100% - 2 * var(--gutter));
    margin: auto;
    padding: 0;
    border: 1px solid var(--line);
    border-radius: var(--radius-lg);
    background: var(--page);
    color: inherit;
    animation: rise 0.2s;
  }
  dialog::backdrop {
    background: var(--backdrop);
  }
  .drawer {
    width: min(21rem, 88%);
    height: 100%;
    max-height: none;
    margin: 0;
    border-width: 0 1px 0 0;
    border-radius: 0;
    animation: enter 0.2s ease-out;
  }
  .sheet {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .bar {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding: 0.75rem 0.75rem 0 1.25rem;
  }
  h2 {
    font-size: var(--text-lg);
  }
  @keyframes enter {
    from {
      translate: -100% 0;
    }
  }
</style>
