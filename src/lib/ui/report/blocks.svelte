<script lang="ts">
  import Callout from '$lib/ui/shell/callout.svelte';
  import { splitFinding } from './finding';
  import Inline from './inline.svelte';
  import { nodesOf, type Node } from './markdown';
  import ReportTable from './report-table.svelte';

  let { blocks }: { blocks: Node[] } = $props();
</script>

{#snippet bullet(content: Node[])}
  {@const finding = splitFinding(content)}
  {#if finding}
    <li class="finding"><span>{finding.lead}</span> <Inline nodes={finding.rest} /></li>
  {:else}
    <li>{@render flow(content)}</li>
  {/if}
{/snippet}

{#snippet flow(list: Node[])}
  {#each list as block, index (index)}
    {#if block.type === 'paragraph' || block.type === 'text'}
      <p><Inline nodes={nodesOf(block.tokens)} /></p>
    {:else if block.type === 'heading'}
      <h4><Inline nodes={nodesOf(block.tokens)} /></h4>
    {:else if block.type === 'list' && block.ordered}
      <ol start={block.start || 1}>
        {#each block.items as item, position (position)}<li>{@render flow(nodesOf(item.tokens))}</li>{/each}
      </ol>
    {:else if block.type === 'list'}
      <ul>
        {#each block.items as item, position (position)}{@render bullet(nodesOf(item.tokens))}{/each}
      </ul>
    {:else if block.type === 'table'}
      <ReportTable table={block} />
    {:else if block.type === 'blockquote'}
      <Callout>{@render flow(nodesOf(block.tokens))}</Callout>
    {:else if block.type !== 'space' && block.type !== 'hr'}
      <p>{block.raw}</p>
    {/if}
  {/each}
{/snippet}

<div class="blocks">{@render flow(blocks)}</div>

<style>
  .blocks,
  ul,
  ol {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.7rem;
  }
  ul {
    padding-left: 1.1rem;
  }
  ol {
    padding-left: 2rem;
  }
  li::marker {
    color: var(--muted);
  }
  /* A remark among findings, or one that stands alone, reads as a paragraph. */
  ul > li:only-child:not(.finding),
  ul:has(.finding) > li:not(.finding) {
    margin-left: -1.1rem;
    list-style: none;
  }
  .finding {
    margin: 0.15rem 0 0.15rem -1.1rem;
    padding-left: calc(1.1rem - 2px);
    border-left: 2px solid var(--line-strong);
    list-style: none;
  }
  span {
    display: block;
    color: var(--muted);
    font-size: 0.8125rem;
    font-weight: 500;
  }
</style>
