<script lang="ts">
  import { onMount } from 'svelte';
  import type { Evidence } from '$lib/domain/evidence';
  import Icon from '$lib/ui/shell/icon.svelte';
  import type { Reviser } from './reviser.svelte';
  import RevisionOutcome from './revision-outcome.svelte';
  import RulingMenu from './ruling-menu.svelte';

  let { record, reviser }: { record: Evidence; reviser: Reviser } = $props();
  const excluded = $derived(record.appraisal?.excluded);

  // What was done to another record must not read as if it were about this one.
  onMount(() => (reviser.outcome = undefined));
</script>

<div class:spaced={reviser.outcome}><RevisionOutcome {reviser} /></div>
<div class="form-row">
  <button class="button" onclick={() => (excluded ? reviser.include(record.id) : reviser.exclude(record.id))}>
    <Icon name={excluded ? 'plus' : 'cross'} />{excluded ? 'Include again' : 'Exclude'}
  </button>
  {#if !excluded}<RulingMenu {record} {reviser} stanceOnly />{/if}
</div>

<style>
  .spaced {
    margin-bottom: 0.6rem;
  }
</style>
