<script lang="ts">
  import { SOURCE_LABELS } from '$lib/domain/labels';
  import type { SourceStatus } from '$lib/domain/run';
  import Icon from '$lib/ui/shell/icon.svelte';

  let { sources }: { sources: SourceStatus[] } = $props();
</script>

<ul class="plain-list" aria-label="Sources">
  {#each sources as { name, status, count, error, busy } (name)}
    <li class={busy ? 'skipped' : status}>
      {#if busy}
        {SOURCE_LABELS[name]} <b>{count ? `gave ${count}, then was skipped` : 'skipped'}</b> as the server was busy
      {:else if status === 'failed'}
        <Icon name="alert" size={13} />
        <span>
          <b>{SOURCE_LABELS[name]} {count ? `gave ${count}, then failed` : 'failed'}</b>{error ? `: ${error}` : ''}
        </span>
      {:else}
        {SOURCE_LABELS[name]} <b>{count}</b>
      {/if}
    </li>
  {/each}
</ul>

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 0.35rem;
    margin-top: 0.4rem;
  }
  li {
    display: flex;
    align-items: center;
    gap: 0.35rem;
    padding: 0.15rem 0.55rem;
    border-radius: var(--radius-sm);
    background: var(--sunken);
    color: var(--muted);
    font-size: var(--text-xs);
    overflow-wrap: anywhere;
    animation: rise 0.25s;
  }
  b {
    font-weight: 600;
    font-variant-numeric: tabular-nums;
  }
  .found {
    background: var(--accent-soft);
    color: var(--accent);
  }
  .failed {
    order: 1;
    background: var(--bad-soft);
    color: var(--bad);
  }
</style>
