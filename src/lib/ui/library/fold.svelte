<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from '$lib/ui/shell/icon.svelte';

  let { title, open = false, children }: { title: string; open?: boolean; children: Snippet } = $props();
</script>

<details {open}>
  <summary>{title}<span><Icon name="chevron" /></span></summary>
  <div>{@render children()}</div>
</details>

<style>
  details {
    border-radius: var(--radius);
    background: var(--sunken);
    font-size: var(--text-sm);
  }
  summary {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding: 0.55rem 1rem;
    border-radius: inherit;
    font-weight: 500;
  }
  span {
    display: flex;
  }
  [open] span {
    rotate: 180deg;
  }
  div {
    display: grid;
    gap: 0.4rem;
    padding: 0 1rem 0.8rem;
    overflow-wrap: anywhere;
  }
</style>
