<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from './icon.svelte';
  import type { IconName } from './icons';
  import type { Tone } from './tones';

  type Props = { tone?: Tone; icon?: IconName; role?: 'note' | 'alert' | 'status'; children: Snippet };
  let { tone = 'caution', icon = 'info', role = 'note', children }: Props = $props();
</script>

<div class="callout" data-tone={tone} {role}>
  <span><Icon name={icon} size={18} /></span>
  <div class="body">{@render children()}</div>
</div>

<style>
  .callout {
    display: flex;
    gap: 0.65rem;
    padding: 0.75rem 1rem;
    border-radius: var(--radius);
    background: var(--tone-soft);
    font-size: var(--text-sm);
  }
  span {
    display: flex;
    align-self: start;
    padding-top: 0.125rem;
    color: var(--tone);
  }
  .body {
    display: grid;
    justify-items: start;
    gap: 0.6rem;
    overflow-wrap: anywhere;
  }
</style>
