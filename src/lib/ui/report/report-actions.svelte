<script lang="ts">
  import { DOWNLOADS } from '$lib/domain/downloads';
  import type { Run } from '$lib/domain/run';
  import { exportPath } from '$lib/ui/chat/api';
  import Menu from '$lib/ui/shell/menu.svelte';
  import { isFullReport } from '$lib/ui/evidence/reviser.svelte';
  import ShareButton from '$lib/ui/share/share-button.svelte';
  import Icon from '$lib/ui/shell/icon.svelte';
  import { copyText } from './copy-text';

  const NEWS_MS = 4000;

  /** `onrecheck` is left out while another question is being researched. */
  let { run, onrecheck }: { run: Run; onrecheck?: () => void } = $props();
  let news = $state('');
  let fading: ReturnType<typeof setTimeout>;

  async function copy() {
    const copied = await copyText(run.report?.markdown ?? '');
    news = copied ? 'Copied as Markdown.' : 'The browser refused to copy. Download the Markdown instead.';
    clearTimeout(fading);
    if (copied) fading = setTimeout(() => (news = ''), NEWS_MS);
  }
</script>

<div class="form-row" role="group" aria-label="Use this answer">
  {#if run.report}<button class="button" onclick={copy}><Icon name="clipboard" />Copy</button>{/if}
  <Menu class="button">
    {#snippet trigger()}<Icon name="download" />Download{/snippet}
    {#each DOWNLOADS.filter(({ needsReport }) => run.report || !needsReport) as { format, name, hint } (format)}
      <a href={exportPath(run.id, format)} download><span>{name} <small>{hint}</small></span></a>
    {/each}
  </Menu>
  {#if run.report}<ShareButton runId={run.id} />{/if}
  {#if isFullReport(run)}
    <button class="button" disabled={!onrecheck} onclick={onrecheck}>
      <Icon name="retry" />Check for new evidence
    </button>
  {/if}
  <span class="form-note" aria-live="polite">{news}</span>
</div>

<style>
  @media print {
    div {
      display: none;
    }
  }
</style>
