<script lang="ts">
  import { PARAPHRASE_LABEL } from '$lib/domain/labels';
  import Icon from '$lib/ui/shell/icon.svelte';
  import RecordDetail from './record-detail.svelte';
  import type { RecordViewer } from './record-viewer.svelte';
  import SourceLink from './source-link.svelte';

  let { viewer }: { viewer: RecordViewer } = $props();
  let dialog: HTMLDialogElement | undefined = $state();
  let body: HTMLElement | undefined = $state();
  let pressedBackdrop = false;

  $effect(() => {
    if (!viewer.shown || !dialog || !body) return;
    dialog.showModal();
    body.focus({ preventScroll: true });
    const mark = body.querySelector<HTMLElement>('p mark');
    if (mark && mark.offsetTop + mark.offsetHeight > body.clientHeight) {
      body.scrollTop = mark.offsetTop - Math.max(0, body.clientHeight - mark.offsetHeight) / 2;
    }
  });
</script>

<!-- A selection that is dragged out onto the backdrop also ends in a click there, and must not close the record. -->
{#if viewer.shown}
  {@const { record, number } = viewer.shown}
  <dialog
    bind:this={dialog}
    aria-labelledby="record-title"
    onclose={() => (viewer.shown = undefined)}
    onpointerdown={(event) => (pressedBackdrop = event.target === dialog)}
    onclick={() => pressedBackdrop && dialog?.close()}
  >
    <div class="bar">
      <p>
        <b>{number ? `Reference ${number}` : 'Record'}</b>
        {#if record.paraphrase}<small>{PARAPHRASE_LABEL}</small>{/if}
      </p>
      <SourceLink {record} />
      <button class="button round" aria-label="Close" onclick={() => dialog?.close()}><Icon name="cross" /></button>
    </div>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
    <div class="body" bind:this={body} tabindex="0" role="document"><RecordDetail {...viewer.shown} /></div>
  </dialog>
{/if}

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
  p {
    flex: 1;
    font-size: var(--text-sm);
    line-height: 1.3;
  }
  b {
    font-weight: 600;
  }
  small {
    display: block;
    color: var(--muted);
    font-size: var(--text-xs);
  }
  .body {
    position: relative;
    flex: 1;
    padding: 1.25rem 1.5rem 2rem;
    overflow-y: auto;
    overscroll-behavior: contain;
    outline-offset: -2px;
  }
  @media (max-width: 36rem) {
    dialog {
      height: 90%;
      margin-top: auto;
      border-radius: var(--radius-lg) var(--radius-lg) 0 0;
      --from: 0 2rem;
    }
    .bar,
    .body {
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
