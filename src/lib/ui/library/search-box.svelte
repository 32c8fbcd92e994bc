<script lang="ts">
  import { feedPath, type LibrarySort } from '$lib/domain/library';
  import Icon from '$lib/ui/shell/icon.svelte';

  let { query, sort, invalid }: { query: string; sort: LibrarySort; invalid: boolean } = $props();
</script>

<div>
  <form action="/library" role="search">
    <Icon name="search" size={18} />
    <input
      type="search"
      name="q"
      value={query}
      aria-label="Search the library"
      aria-invalid={invalid}
      aria-describedby={invalid ? 'query-problem' : undefined}
      placeholder="Words or an author"
      autocapitalize="off"
      spellcheck="false"
    />
    {#if sort !== 'newest'}<input type="hidden" name="sort" value={sort} />{/if}
    <button class="button primary">Search</button>
  </form>
  <p>
    <a href="/library/advanced">Advanced search</a>
    {#if !invalid}<a href={feedPath(query)} data-sveltekit-reload>RSS feed</a>{/if}
  </p>
</div>

<style>
  form {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    padding: 0.4rem 0.4rem 0.4rem 1rem;
    border: 1px solid var(--line-strong);
    border-radius: 1.6rem;
    background: var(--surface);
    color: var(--muted);
    box-shadow: var(--shadow);
  }
  form:has(input:focus) {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  input {
    flex: 1;
    min-width: 0;
    min-height: 2.375rem;
    border: 0;
    outline: none;
    background: none;
    color: var(--text);
    font: inherit;
  }
  input::placeholder {
    color: var(--muted);
  }
  p {
    display: flex;
    gap: 1.25rem;
    padding: 0.5rem 1rem 0;
    font-size: var(--text-sm);
  }
  a {
    padding-block: 0.1rem;
  }
</style>
