<script lang="ts">
  import { counted } from '$lib/domain/words';
  import type { Correction } from '$lib/domain/correction';
  import { STANCE_LABELS } from '$lib/domain/labels';
  import Callout from '$lib/ui/shell/callout.svelte';
  import type { Reviser } from './reviser.svelte';

  /** `onrestore` must move the focus, since the button that has it is about to go. */
  type Props = { corrections: Correction[]; reviser: Reviser; onrestore: () => void };
  let { corrections, reviser, onrestore }: Props = $props();
  const ruling = ({ excluded, stance }: Correction) =>
    stance && !excluded ? `Marked as ${STANCE_LABELS[stance].toLowerCase()}` : 'Excluded';
</script>

<Callout tone="hopeful">
  <p>This answer was worked out again with {counted(corrections.length, 'correction')} of yours.</p>
  <ul class="plain-list" aria-label="Your corrections">
    {#each corrections as correction (correction.evidenceId)}
      {@const title = reviser.find(correction.evidenceId)?.title}
      <li>
        <span class="clamped"><b>{ruling(correction)}:</b> {title}</span>
        <button
          class="button small"
          aria-label="Restore: {title}"
          onclick={() => (onrestore(), reviser.reset(correction.evidenceId))}
        >
          Restore
        </button>
      </li>
    {/each}
  </ul>
  {#if corrections.length > 1}<button class="button small" onclick={() => (onrestore(), reviser.resetAll())}>
      Restore all
    </button>{/if}
</Callout>

<style>
  ul {
    display: grid;
    gap: 0.4rem;
    font-size: 0.8125rem;
    line-height: 1.45;
  }
  li {
    display: flex;
    align-items: start;
    justify-content: space-between;
    gap: 0.75rem;
    --lines: 2;
  }
  b {
    font-weight: 600;
  }
  button {
    flex: none;
  }
</style>
