<script lang="ts">
  import Icon from './icon.svelte';
  import type { IconName } from './icons';
  import type { Tone } from './tones';

  let { label, tone = 'neutral', icon }: { label: string; tone?: Tone; icon?: IconName } = $props();
</script>

<span data-tone={tone}>
  {#if icon}<Icon name={icon} size={13} />{/if}{label}
</span>

<style>
  span {
    display: inline-flex;
    align-items: baseline;
    gap: 0.25rem;
    padding: 0.15rem 0.5rem;
    border-radius: 0.4rem;
    background: var(--tone-soft);
    color: var(--tone);
    font-size: var(--text-xs);
    font-weight: 500;
    line-height: 1.4;
  }
</style>
