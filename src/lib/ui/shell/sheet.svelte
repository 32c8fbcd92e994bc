<script lang="ts">
  import { onMount, type Snippet } from 'svelte';
  import Icon from './icon.svelte';

  type Props = {
    /** A heading, or a bar of the caller's own together with the id of what names the sheet. */
    head: string | { bar: Snippet; labelledby: string };
    place?: 'right' | 'left' | 'centre';
    children: Snippet<[close: () => void]>;
    foot?: Snippet;
    onopen?: (body: HTMLElement) => void;
    onclose: () => void;
  };
  let { head, place = 'right', children, foot, onopen, onclose }: Props = $props();
  const id = $props.id();
  let dialog: HTMLDialogElement;
  let body: HTMLElement;
  let pressedBackdrop = false;
  const close = () => dialog.close();

  onMount(() => {
    dialog.showModal();
    body.focus({ preventScroll: true });
    onopen?.(body);
  });
</script>

<!-- A selection that is dragged out onto the backdrop also ends in a click there, and must not close the sheet. -->
<dialog
  bind:this={dialog}
  class={place}
  aria-labelledby={typeof head === 'string' ? id : head.labelledby}
  {onclose}
  onpointerdown={(event) => (pressedBackdrop = event.target === dialog)}
  onclick={(event) => pressedBackdrop && event.target === dialog && close()}
>
  <div class="bar">
    {#if typeof head === 'string'}<h2 {id}>{head}</h2>{:else}{@render head.bar()}{/if}
    <button class="button round" aria-label="Close" onclick={close}><Icon name="cross" /></button>
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <div class="body" bind:this={body} tabindex="0" role="document">{@render children(close)}</div>
  {#if foot}<div class="foot">{@render foot()}</div>{/if}
</dialog>

<style>
  dialog {
    width: min(36rem, 100%);
    max-width: none;
    height: 100%;
    max-height: none;
    margin-left: auto;
    padding: 0;
    border: 0;
    background: var(--surface);
    color: inherit;
    animation: enter 0.2s ease-out;
    --from: 2rem 0;
  }
  dialog[open] {
    display: flex;
    flex-direction: column;
  }
  dialog::backdrop {
    background: var(--backdrop);
  }
  .bar {
    display: flex;
    align-items: center;
    gap: 1rem;
    padding: 0.55rem 1rem 0.55rem 1.5rem;
    border-bottom: 1px solid var(--line);
  }
  .bar > :global(:first-child) {
    flex: 1;
  }
  h2 {
    font-size: 1rem;
  }
  .body {
    position: relative;
    flex: 1;
    padding: 1.25rem 1.5rem 2rem;
    overflow-y: auto;
    overscroll-behavior: contain;
    outline-offset: -2px;
  }
  .foot {
    padding: 0.75rem 1.5rem;
    border-top: 1px solid var(--line);
  }
  .left {
    width: min(21rem, 88%);
    margin: 0;
    background: var(--page);
    --from: -2rem 0;
  }
  .left .body {
    display: flex;
    flex-direction: column;
    padding: 0;
  }
  .centre {
    width: min(30rem, 100% - 2 * var(--gutter));
    height: fit-content;
    max-height: 90%;
    margin: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius-lg);
    --from: 0 1rem;
  }
  .centre .body {
    flex: auto;
    padding-block: 1rem 0.75rem;
  }
  @media (max-width: 36rem) {
    .right {
      height: 90%;
      margin-top: auto;
      border-radius: var(--radius-lg) var(--radius-lg) 0 0;
      --from: 0 2rem;
    }
    .bar,
    .body,
    .foot {
      padding-inline: 1rem;
    }
  }
  @keyframes enter {
    from {
      opacity: 0;
      translate: var(--from);
    }
  }
</style>
