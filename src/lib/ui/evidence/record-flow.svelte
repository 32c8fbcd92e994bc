<script lang="ts">
  import type { Run } from '$lib/domain/run';
  import Icon from '$lib/ui/shell/icon.svelte';
  import { flowStages } from './flow-stages';

  let { run }: { run: Run } = $props();
</script>

<ol class="plain-list" aria-label="Flow of records">
  {#each flowStages(run) as { count, label, left } (label)}
    <li>
      <p class="stage"><b>{count.toLocaleString('en-GB')}</b> {label}</p>
      {#if left}<p class="left"><Icon name="arrow-down" size={14} />{left}</p>{/if}
    </li>
  {/each}
</ol>

<style>
  .stage {
    width: min(19rem, 100%);
    padding: 0.4rem 0.75rem;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius-sm);
    background: var(--surface);
    font-size: var(--text-sm);
  }
  li:last-child .stage {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  b {
    font-weight: 600;
  }
  .left {
    display: flex;
    gap: 0.6rem;
    padding: 0.4rem 0.75rem;
    color: var(--muted);
  }
</style>
