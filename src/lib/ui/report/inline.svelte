<script lang="ts">
  import ExternalLink from '$lib/ui/shell/external-link.svelte';
  import CitationMarker from './citation-marker.svelte';
  import { nodesOf, plainText, type Node } from './markdown';

  let { nodes }: { nodes: Node[] } = $props();
  const passage = $derived(plainText(nodes));
</script>

{#snippet spans(list: Node[])}
  {#each list as node, index (index)}
    {#if node.type === 'marker'}
      <CitationMarker number={node.number} {passage} />
    {:else if node.type === 'strong'}
      <strong>{@render spans(nodesOf(node.tokens))}</strong>
    {:else if node.type === 'em'}
      <em>{@render spans(nodesOf(node.tokens))}</em>
    {:else if node.type === 'link'}
      <ExternalLink href={node.href}>{@render spans(nodesOf(node.tokens))}</ExternalLink>
    {:else if node.type === 'codespan'}
      <code>{node.text}</code>
    {:else if node.type === 'br'}
      <br />
    {:else if node.type === 'text' || node.type === 'escape'}
      {node.text}
    {:else}
      {node.raw}
    {/if}
  {/each}
{/snippet}

{@render spans(nodes)}

<style>
  strong {
    font-weight: 600;
  }
  code {
    font-size: 0.875em;
  }
</style>
