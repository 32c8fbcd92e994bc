<script lang="ts">
  import type { SharedReport } from '$lib/domain/shared-report';
  import Badge from '$lib/ui/shell/badge.svelte';
  import ExternalLink from '$lib/ui/shell/external-link.svelte';

  let { references }: Pick<SharedReport, 'references'> = $props();
</script>

<section>
  <h2>References</h2>
  <ol>
    {#each references as { number, title, url, facts, marks, quotes } (number)}
      <li id="ref-{number}" value={number}>
        <p>
          <ExternalLink href={url}>{title}</ExternalLink>
          {#each marks as label (label)}<span><Badge {label} tone="caution" /></span>{/each}
        </p>
        <p class="facts">{facts}</p>
        {#each quotes as quote (quote)}<blockquote>{quote}</blockquote>{/each}
      </li>
    {/each}
  </ol>
</section>

<style>
  ol {
    margin-top: 0.5rem;
    padding-left: 1.75rem;
    font-size: var(--text-sm);
  }
  li {
    padding: 0.5rem;
  }
  span {
    margin-right: 0.25rem;
  }
  .facts {
    color: var(--muted);
    font-size: var(--text-xs);
  }
  blockquote {
    margin-top: 0.4rem;
    padding: 0.2rem 0.75rem;
    border-left: 2px solid var(--line-strong);
  }
  :target blockquote {
    border-color: var(--accent);
    background: var(--highlight);
  }
</style>
