<script lang="ts">
  import type { Evidence } from '$lib/domain/evidence';
  import { FLAG_LABELS, PARAPHRASE_LABEL, ROLE_LABELS, STANCE_LABELS } from '$lib/domain/labels';
  import Badge from '$lib/ui/shell/badge.svelte';
  import { FLAG_LOOKS, STANCE_LOOKS } from '$lib/ui/shell/tones';
  import { getReviser } from './reviser.svelte';

  let { record }: { record: Evidence } = $props();
  const reviser = getReviser();
  const appraisal = $derived(record.appraisal);
</script>

<div>
  {#each record.flags as flag, index (index)}<Badge label={FLAG_LABELS[flag]} {...FLAG_LOOKS[flag]} />{/each}
  {#if appraisal && appraisal.role !== 'treatment'}
    <Badge label={ROLE_LABELS[appraisal.role]} />
  {:else if record.trial && !record.trial.hasResults && (!appraisal || appraisal.stance === 'unclear')}
    <Badge label="No results posted" />
  {:else if appraisal}
    <Badge label={STANCE_LABELS[appraisal.stance]} {...STANCE_LOOKS[appraisal.stance]} />
  {/if}
  {#if appraisal?.excluded}
    <Badge label="Excluded" tone="hopeful" icon="cross" />
  {:else if reviser?.correctionOf(record.id)}
    <Badge label="Corrected" tone="hopeful" />
  {/if}
  {#if record.paraphrase}<Badge label={PARAPHRASE_LABEL} tone="hopeful" />{/if}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3rem;
  }
</style>
