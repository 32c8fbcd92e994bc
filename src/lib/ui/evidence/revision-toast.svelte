<script lang="ts">
  import Icon from '$lib/ui/shell/icon.svelte';
  import type { Reviser } from './reviser.svelte';
  import RevisionOutcome from './revision-outcome.svelte';

  let { reviser }: { reviser: Reviser } = $props();
</script>

<!-- It is there before it has anything to say, or a screen reader would not announce it. -->
<div class={reviser.outcome ? 'toast' : 'visually-hidden'}>
  <RevisionOutcome {reviser} />
  {#if reviser.outcome}
    <button class="button round quiet" aria-label="Dismiss" onclick={() => (reviser.outcome = undefined)}>
      <Icon name="cross" />
    </button>
  {/if}
</div>

<style>
  .toast {
    position: sticky;
    bottom: var(--composer-height);
    z-index: 1;
    display: flex;
    align-items: center;
    gap: 0.25rem;
    padding: 0.5rem 0.5rem 0.5rem 1rem;
    border: 1px solid var(--accent);
    border-radius: var(--radius);
    background: var(--accent-soft);
    box-shadow: var(--shadow);
    animation: rise 0.2s;
  }
  @media print {
    .toast {
      display: none;
    }
  }
</style>
