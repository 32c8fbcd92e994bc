<script lang="ts">
  import { page } from '$app/state';
  import Icon from './icon.svelte';
  import ThemeToggle from './theme-toggle.svelte';
</script>

<header>
  <a class="brand" href="/"><img src="/favicon.svg" alt="" width="28" height="28" />DeepCritical</a>
  {#if page.url.pathname !== '/'}
    <a class="button" href="/" aria-label="New chat"><Icon name="plus" /><span>New chat</span></a>
  {/if}
  <ThemeToggle />
</header>

<style>
  header {
    position: sticky;
    top: 0;
    z-index: 2;
    display: flex;
    align-items: center;
    gap: 0.5rem;
    height: var(--header-height);
    padding-inline: var(--gutter);
    border-bottom: 1px solid var(--line);
    background: var(--page);
  }
  .brand {
    display: flex;
    align-items: center;
    gap: 0.55rem;
    margin-right: auto;
    color: inherit;
    font-weight: 600;
    letter-spacing: -0.015em;
    text-decoration: none;
  }
  @media (max-width: 22rem) {
    span {
      display: none;
    }
  }
  @media print {
    header {
      display: none;
    }
  }
</style>
