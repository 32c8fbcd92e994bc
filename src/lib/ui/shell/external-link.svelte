<script lang="ts">
  import type { Snippet } from 'svelte';
  import { webUrl } from '$lib/domain/links';

  let { href, children }: { href: string | undefined; children: Snippet } = $props();
  const address = $derived(webUrl(href));
</script>

{#if address}
  <a href={address} target="_blank" rel="noopener noreferrer">{@render children()}</a>
{:else}
  {@render children()}
{/if}
