<script lang="ts">
  import '$lib/ui/tokens.css';
  import '$lib/ui/base.css';
  import SiteHeader from '$lib/ui/shell/site-header.svelte';

  let { children } = $props();
</script>

<svelte:head>
  <meta
    name="description"
    content="Ask whether an existing drug could treat a condition, and get a graded answer with a quote for every finding."
  />
</svelte:head>

<div>
  <SiteHeader />
  {@render children()}
</div>

<style>
  div {
    display: flex;
    flex-direction: column;
    min-height: 100dvh;
  }
</style>
