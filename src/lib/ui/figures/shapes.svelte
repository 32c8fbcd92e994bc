<svelte:options namespace="svg" />

<script lang="ts">
  import type { Shape } from '$lib/domain/figures/drawing';
  import type { Citation } from '$lib/domain/report';
  import Shapes from './shapes.svelte';

  type Props = { shapes: Shape[]; tabStop?: Shape; open?: (citation: Citation) => void };
  let { shapes, tabStop, open }: Props = $props();

  function press(event: KeyboardEvent, citation: Citation) {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    open?.(citation);
  }
</script>

{#each shapes as shape, index (index)}
  {@const { tag, attributes, text, children, opens } = shape}
  {#if opens}
    <g
      role="button"
      aria-haspopup="dialog"
      aria-label={opens.label}
      tabindex={shape === tabStop ? 0 : -1}
      onclick={() => open?.(opens.citation)}
      onkeydown={(event) => press(event, opens.citation)}
    >
      <title>{opens.label}</title>
      <Shapes shapes={children ?? []} />
    </g>
  {:else}
    <svelte:element this={tag} xmlns="http://www.w3.org/2000/svg" {...attributes}>
      {#if children}<Shapes shapes={children} {tabStop} {open} />{:else}{text}{/if}
    </svelte:element>
  {/if}
{/each}

<style>
  g {
    outline: none;
    cursor: pointer;
  }
  g:hover > :global(.target) {
    fill: var(--accent-soft);
  }
  g:focus-visible > :global(.target) {
    stroke: var(--accent);
    stroke-width: 2;
  }
</style>
