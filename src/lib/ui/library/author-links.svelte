<script lang="ts">
  import { libraryPath, type LibraryHit } from '$lib/domain/library';

  let { authors }: { authors: LibraryHit['authors'] } = $props();
</script>

{#each authors as { name, query, mark }, index (index)}{index ? ', ' : ''}<a href={libraryPath(query)}>
    {#if mark}<mark>{name}</mark>{:else}{name}{/if}
  </a>{/each}

<style>
  a {
    color: inherit;
    text-decoration-color: var(--line-strong);
  }
  a:hover {
    color: var(--accent);
    text-decoration-color: currentcolor;
  }
</style>
