<script lang="ts">
  import { counted } from '$lib/domain/words';
  import type { ImportResult } from '$lib/domain/attachment';
  import type { AttachedFile } from './attachments.svelte';

  const PAGE = 50;

  let { file, onremove }: { file: AttachedFile; onremove: () => void } = $props();
  let limit = $state(PAGE);
  const { added, duplicates = 0, skipped = [], notes = [] }: Partial<ImportResult> = $derived(file.result ?? {});
  const tally = $derived(
    [
      added === undefined ? counted(file.count, 'record') : `${counted(added, 'record')} added`,
      duplicates > 0 && counted(duplicates, 'duplicate'),
      skipped.length > 0 && `${skipped.length.toLocaleString('en-GB')} skipped`,
    ].filter(Boolean),
  );
</script>

<li class="file">
  <p>
    <b>{file.name}</b> <span class="form-note">{tally.join(' · ')}</span>{#each notes as note, index (index)}<span
        class="form-note"
      >
        {note}
      </span>{/each}
  </p>
  <button class="button small" aria-label="Remove {file.name}" onclick={onremove}>Remove</button>
  {#if skipped.length}
    <div aria-live="off">
      <ul class="plain-list" aria-label="Skipped records">
        {#each skipped.slice(0, limit) as { line, reason }, index (index)}
          <li><b>Line {line}:</b> {reason}</li>
        {/each}
      </ul>
      {#if skipped.length > limit}
        <button class="button small" onclick={() => (limit *= 4)}>Show more of those skipped</button>
      {/if}
    </div>
  {/if}
</li>

<style>
  .file {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: start;
    gap: 0.5rem;
    padding-block: 0.75rem;
    border-bottom: 1px solid var(--line);
    overflow-wrap: anywhere;
  }
  b {
    font-weight: 600;
  }
  div {
    grid-column: 1 / -1;
    padding: 0.5rem 0.75rem;
    border-radius: var(--radius-sm);
    background: var(--caution-soft);
    font-size: 0.8125rem;
  }
</style>
