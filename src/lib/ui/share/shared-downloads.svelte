<script lang="ts">
  import { SHARED_DOWNLOADS } from '$lib/domain/downloads';
  import Icon from '$lib/ui/shell/icon.svelte';

  let { token, hasReferences }: { token: string; hasReferences: boolean } = $props();
</script>

<!-- Links and not a menu, since the page works with no script. -->
<div class="form-row" role="group" aria-label="Download">
  {#each SHARED_DOWNLOADS.filter(({ needsReport }) => needsReport || hasReferences) as { format, name, hint } (format)}
    <a class="button small" href="/s/{token}/export?format={format}" title={hint} download>
      <Icon name="download" />{name}
    </a>
  {/each}
</div>

<style>
  div {
    margin-top: 0.9rem;
  }
  @media print {
    div {
      display: none;
    }
  }
</style>
