<script lang="ts">
  import type { Snippet } from 'svelte';

  let { children }: { children?: Snippet } = $props();
</script>

<section>
  <h2>The library is empty</h2>
  <p>
    It can hold preprints from bioRxiv, medRxiv, arXiv and other servers, which run months ahead of PubMed, and your own
    papers. Research questions then draw on it too.
  </p>
  {@render children?.()}
  <p>Whoever runs this server can fill it from a terminal:</p>
  <dl>
    <dt><code>deepcritical harvest</code></dt>
    <dd>Fetches the last 90 days of preprints, and later only what is new.</dd>
    <dt><code>deepcritical import FILE</code></dt>
    <dd>Adds an export from a reference manager or a database: RIS, BibTeX, PubMed or CSV.</dd>
  </dl>
</section>

<style>
  section {
    display: grid;
    justify-items: start;
    gap: 0.75rem;
    padding: 1.25rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
  }
  h2 {
    font-size: var(--text-lg);
  }
  p,
  dd {
    color: var(--muted);
  }
  dl {
    font-size: var(--text-sm);
  }
  dd + dt {
    margin-top: 0.6rem;
  }
</style>
