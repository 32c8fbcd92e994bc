<script lang="ts">
  import type { Evidence } from '$lib/domain/evidence';
  import { impossiblePercentages } from '$lib/domain/grim/impossible-percentages';

  let { record }: { record: Evidence } = $props();
  // A slip in a paraphrase or a search snippet would not be the authors'.
  const [mismatch] = $derived(record.paraphrase || record.source === 'web' ? [] : impossiblePercentages(record.text));
</script>

{#if mismatch}
  <p>The abstract says “{mismatch.passage}”, but those counts give {mismatch.computed}.</p>
{/if}

<style>
  p {
    color: var(--muted);
    font-size: var(--text-xs);
    line-height: 1.4;
  }
</style>
