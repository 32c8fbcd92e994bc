<script lang="ts">
  import type { Evidence, Stance } from '$lib/domain/evidence';
  import { STANCE_LABELS } from '$lib/domain/labels';
  import Menu from '$lib/ui/shell/menu.svelte';
  import Icon from '$lib/ui/shell/icon.svelte';
  import { STANCE_LOOKS } from '$lib/ui/shell/tones';
  import { stanceOf } from './record-facts';
  import type { Reviser } from './reviser.svelte';

  let { record, reviser, stanceOnly }: { record: Evidence; reviser: Reviser; stanceOnly?: boolean } = $props();
  const others = $derived((Object.keys(STANCE_LABELS) as Stance[]).filter((stance) => stance !== stanceOf(record)));
</script>

<Menu class={stanceOnly ? 'button' : 'button quiet small'} label={stanceOnly ? undefined : `Revise: ${record.title}`}>
  {#snippet trigger()}{stanceOnly ? 'Correct the stance' : 'Revise'}<Icon name="chevron" size={14} />{/snippet}
  {#if record.appraisal?.excluded}
    <button onclick={() => reviser.include(record.id)}><Icon name="plus" />Include again</button>
  {:else}
    {#if !stanceOnly}
      <button onclick={() => reviser.exclude(record.id)}><Icon name="cross" />Exclude from the verdict</button>
    {/if}
    {#each others as stance (stance)}
      <button onclick={() => reviser.setStance(record.id, stance)}>
        <Icon name={STANCE_LOOKS[stance].icon} />Mark as {STANCE_LABELS[stance].toLowerCase()}
      </button>
    {/each}
    {#if reviser.correctionOf(record.id)}
      <button onclick={() => reviser.reset(record.id)}><Icon name="retry" />Remove my correction</button>
    {/if}
  {/if}
</Menu>
