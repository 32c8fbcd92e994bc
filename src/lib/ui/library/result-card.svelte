<script lang="ts">
  import { FLAG_LABELS } from '$lib/domain/labels';
  import { libraryPath, taggedQuery, type LibraryHit } from '$lib/domain/library';
  import Badge from '$lib/ui/shell/badge.svelte';
  import ExternalLink from '$lib/ui/shell/external-link.svelte';
  import { FLAG_LOOKS } from '$lib/ui/shell/tones';
  import AuthorLinks from './author-links.svelte';
  import MarkedText from './marked-text.svelte';

  const LEADING_AUTHORS = 6;
  const MOST_SUBJECTS = 8;

  let { hit }: { hit: LibraryHit } = $props();
  const facts = $derived([hit.venue, hit.date, hit.version && hit.version > 1 && `version ${hit.version}`]);
  const authors = $derived(hit.authors.filter(({ mark }, index) => mark || index < LEADING_AUTHORS));
  const others = $derived(hit.authors.length - authors.length);
</script>

<li>
  <p class="facts">
    <span>{facts.filter(Boolean).join(' · ')}</span>
    {#each hit.flags as flag (flag)}<Badge label={FLAG_LABELS[flag]} {...FLAG_LOOKS[flag]} />{/each}
  </p>
  <h3 id="title-{hit.id}"><ExternalLink href={hit.url}><MarkedText pieces={hit.title} /></ExternalLink></h3>
  {#if authors.length}<p class="authors"><AuthorLinks {authors} />{others ? ` and ${others} more` : ''}</p>{/if}
  {#if hit.excerpt.length}<p class:excerpt={hit.abstract}><MarkedText pieces={hit.excerpt} /></p>{/if}
  {#if hit.abstract || others || hit.affiliations.length}
    <details>
      <summary>Full record</summary>
      {#if hit.abstract}<p class="abstract"><MarkedText pieces={hit.abstract} /></p>{/if}
      {#if others}<p class="authors"><AuthorLinks authors={hit.authors} /></p>{/if}
      {#each hit.affiliations as pieces, index (index)}<p class="facts"><span><MarkedText {pieces} /></span></p>{/each}
    </details>
  {/if}
  <div class="foot">
    {#each hit.subjects.slice(0, MOST_SUBJECTS) as subject (subject)}
      <a class="subject" href={libraryPath(taggedQuery(subject, 'subject'))}>{subject}</a>
    {/each}
    {#each hit.links as { label, url } (url)}<ExternalLink href={url}>{label}</ExternalLink>{/each}
    <a class="button" href="/?{new URLSearchParams({ q: hit.question })}" aria-describedby="title-{hit.id}">
      Ask about this
    </a>
  </div>
</li>

<style>
  li {
    display: grid;
    gap: 0.4rem;
    padding: 0.9rem 1rem 0.8rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    font-size: var(--text-sm);
    overflow-wrap: anywhere;
  }
  h3 {
    font-size: 1rem;
    line-height: 1.4;
  }
  h3 :global(a) {
    color: inherit;
    text-decoration: none;
  }
  h3 :global(a:hover) {
    color: var(--accent);
    text-decoration: underline;
  }
  .facts,
  .foot {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.3rem 0.6rem;
    font-size: var(--text-xs);
  }
  .facts,
  .authors {
    color: var(--muted);
  }
  .authors {
    line-height: 1.5rem;
  }
  summary {
    width: fit-content;
    padding-block: 0.1rem;
    color: var(--accent);
  }
  summary::after {
    content: ' +' / '';
  }
  [open] summary::after {
    content: ' −' / '';
  }
  details p {
    margin-top: 0.4rem;
  }
  .abstract {
    white-space: pre-line;
  }
  li:has([open]) .excerpt {
    display: none;
  }
  .subject {
    padding: 0.2rem 0.6rem;
    border-radius: 1rem;
    background: var(--sunken);
    color: var(--muted);
    text-decoration: none;
  }
  .subject:hover {
    color: var(--accent);
    text-decoration: underline;
  }
  .button {
    min-height: 2rem;
    margin-left: auto;
  }
</style>
