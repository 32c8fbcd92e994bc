<script lang="ts">
  import { invalidate } from '$app/navigation';
  import { counted } from '$lib/domain/words';
  import { HARVEST_PROGRESS, type HarvestStatus } from '$lib/domain/library';

  const POLL_MS = 1500;

  let { harvest, empty }: { harvest: HarvestStatus; empty: boolean } = $props();
  const running = $derived(harvest.running);

  $effect(() => {
    if (!running) return;
    const timer = setInterval(() => void invalidate(HARVEST_PROGRESS), POLL_MS);
    return () => clearInterval(timer);
  });
</script>

<form method="POST" action="/library">
  <button class="button" class:primary={empty} disabled={running}>
    {empty ? 'Fetch the last 90 days of preprints' : 'Fetch new preprints'}
  </button>
  <span role="status">{running ? 'Fetching. You can search, or leave this page, meanwhile.' : ''}</span>
  {#if running}<noscript><a href="/library">Show progress</a></noscript>{/if}
</form>
{#if harvest.servers.length}
  <ul class="plain-list" aria-label="Preprint servers">
    {#each harvest.servers as { name, fetched, added, error, finishedAt } (name)}
      <li>
        <strong>{name}</strong>
        {#if fetched || !error}{counted(fetched, 'record')} read, {added.toLocaleString('en-GB')} new{/if}
        {#if error}<span class="error">Failed. {error}</span>
        {:else}<span>{finishedAt ? `· finished ${finishedAt.slice(0, 10)}` : '· under way'}</span>{/if}
      </li>
    {/each}
  </ul>
{/if}

<style>
  form {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5rem 0.75rem;
  }
  form,
  ul {
    font-size: var(--text-sm);
  }
  strong {
    margin-right: 0.25rem;
    font-weight: 600;
  }
  span {
    color: var(--muted);
  }
  .error {
    color: var(--bad);
  }
</style>
