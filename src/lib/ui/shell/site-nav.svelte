<script lang="ts">
  import { page } from '$app/state';

  const PLACES = [
    { name: 'Research', href: '/', route: '/(chat)' },
    { name: 'Library', href: '/library', route: '/library' },
    { name: 'GRIM', href: '/grim', route: '/grim' },
  ];
</script>

<nav aria-label="Site">
  {#each PLACES as { name, href, route } (href)}
    <a {href} aria-current={page.route.id?.startsWith(route) ? 'true' : undefined}>{name}</a>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    gap: 0.25rem;
    height: 100%;
  }
  a {
    display: flex;
    align-items: center;
    padding-inline: 0.75rem;
    outline-offset: -4px;
    color: var(--muted);
    font-size: var(--text-sm);
    font-weight: 500;
    text-decoration: none;
  }
  a:hover,
  [aria-current] {
    color: var(--text);
  }
  [aria-current] {
    box-shadow: inset 0 -2px var(--accent);
  }
</style>
