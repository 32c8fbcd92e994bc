<script lang="ts">
  import type { Reviser } from './reviser.svelte';

  let { reviser }: { reviser: Reviser } = $props();
  const outcome = $derived(reviser.outcome);
  let line: HTMLElement;

  function undo() {
    // The button is about to go, and would take the focus with it.
    line.focus({ preventScroll: true });
    reviser.undo();
  }
</script>

<div>
  <p bind:this={line} role="status" tabindex="-1" class:failed={outcome?.failed}>{outcome?.message}</p>
  {#if outcome?.undoTo}<button class="button" onclick={undo}>Undo</button>{/if}
</div>

<style>
  div {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 0.75rem;
    font-size: var(--text-sm);
    line-height: 1.4;
  }
  p {
    flex: 1;
  }
  .failed {
    color: var(--bad);
  }
</style>
