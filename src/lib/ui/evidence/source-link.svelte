<script lang="ts">
  import type { Evidence } from '$lib/domain/evidence';
  import { SOURCE_LABELS } from '$lib/domain/labels';
  import { webUrl } from '$lib/domain/links';
  import ExternalLink from '$lib/ui/shell/external-link.svelte';
  import Icon from '$lib/ui/shell/icon.svelte';

  let { record }: { record: Evidence } = $props();
</script>

<ExternalLink href={record.url}>
  <span class="source">
    {SOURCE_LABELS[record.source]}
    {#if webUrl(record.url)}
      <Icon name="external" size={14} /><span class="visually-hidden">: open the original in a new tab</span>
    {/if}
  </span>
</ExternalLink>

<style>
  .source {
    position: relative;
    display: flex;
    align-items: center;
    gap: 0.1rem;
    min-height: 1.5rem;
    font-size: var(--text-xs);
    font-weight: 500;
    white-space: nowrap;
  }
</style>
