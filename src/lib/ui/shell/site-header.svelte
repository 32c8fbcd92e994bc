<script lang="ts">
  import { page } from '$app/state';
  import Icon from './icon.svelte';
  import SiteNav from './site-nav.svelte';
  import ThemeToggle from './theme-toggle.svelte';

  /** Given on the pages that have a history to open. */
  let { onhistory }: { onhistory?: () => void } = $props();
</script>

<header>
  {#if onhistory}
    <button class="button round history" aria-label="History" aria-haspopup="dialog" onclick={onhistory}>
      <Icon name="menu" />
    </button>
  {/if}
  <a class="brand" href="/"><img src="/favicon.svg" alt="" width="28" height="28" />DeepCritical</a>
  <div class="beside"><SiteNav /></div>
  {#if page.url.pathname !== '/'}
    <a class="button" href="/" aria-label="New chat"><Icon name="plus" /><span>New chat</span></a>
  {/if}
  <ThemeToggle />
</header>
<!-- A phone has no room for the links in the bar, so there they stand under it and scroll away. -->
<div class="below"><SiteNav /></div>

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
  .beside {
    flex: 1;
    height: 100%;
    margin-left: 1.25rem;
  }
  .below {
    display: none;
    height: 2.375rem;
    padding-inline: 0.25rem;
    border-bottom: 1px solid var(--line);
  }
  @media screen and (max-width: 42rem) {
    .beside,
    span {
      display: none;
    }
    .below {
      display: block;
    }
    a.button {
      width: 2.375rem;
      padding: 0;
    }
  }
  @media (min-width: 64rem) {
    .history {
      display: none;
    }
  }
  @media print {
    header {
      display: none;
    }
  }
</style>
