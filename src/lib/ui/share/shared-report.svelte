<script lang="ts">
  import { counted } from '$lib/domain/words';
  import { DISCLAIMER } from '$lib/domain/labels';
  import type { SharedReport } from '$lib/domain/shared-report';
  import '$lib/ui/report/tables.css';
  import Callout from '$lib/ui/shell/callout.svelte';
  import Icon from '$lib/ui/shell/icon.svelte';
  import { VERDICT_LOOKS } from '$lib/ui/shell/tones';
  import SharedDownloads from './shared-downloads.svelte';
  import SharedReferences from './shared-references.svelte';

  let { report, token }: { report: SharedReport; token: string } = $props();
  const { question, date, engine, verdict, corrections, sections, figures, references } = $derived(report);
  /** The figures follow the findings that they draw. */
  const smallPrint = $derived(sections.findIndex(({ heading }) => heading === 'Limitations' || heading === 'Method'));
  const split = $derived(smallPrint < 0 ? sections.length : smallPrint);
</script>

<!-- eslint-disable svelte/no-at-html-tags -- the server's writers escape all text in this markup -->
{#snippet parts(list: SharedReport['sections'])}
  {#each list as { heading, html }, index (index)}
    {@const tone = verdict && heading.startsWith('Verdict: ') ? VERDICT_LOOKS[verdict.label].tone : undefined}
    {#if heading === 'Method'}
      <details class="fold" open={corrections > 0}>
        <summary>
          <h2>{heading}</h2>
          <Icon name="chevron" />
        </summary>
        <div class="prose method">{@html html.replace(/^<h2>Method<\/h2>/, '')}</div>
      </details>
    {:else}
      <section class="prose report-tables" data-tone={tone}>{@html html}</section>
    {/if}
  {/each}
{/snippet}

<article>
  <header>
    <p class="origin">Shared report · searched on {date} · {engine === 'builtin' ? 'built-in engine' : engine}</p>
    <h1>{question}</h1>
    <p class="aside">{DISCLAIMER} {references.length ? 'A citation’s number leads to its quote.' : ''}</p>
    <SharedDownloads {token} hasReferences={references.length > 0} />
  </header>
  {#if corrections}
    <Callout>Whoever shared this has excluded or corrected {counted(corrections, 'record')}: see Method.</Callout>
  {/if}
  {@render parts(sections.slice(0, split))}
  {#each figures as { title, caption, wide, narrow } (title)}
    <figure>
      <h2>{title}</h2>
      <div class="wide">{@html wide}</div>
      <div class="narrow">{@html narrow}</div>
      <figcaption class="aside">{caption}</figcaption>
    </figure>
  {/each}
  {@render parts(sections.slice(split))}
  {#if references.length}<SharedReferences {references} />{/if}
  <a class="button primary" href="/">Ask your own question</a>
</article>

<style>
  article {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1.75rem;
    padding-block: 2rem 3rem;
    font-size: 0.9375rem;
  }
  h1 {
    margin-block: 0.35rem;
    font-size: clamp(1.375rem, 4.5vw, 2rem);
    letter-spacing: -0.025em;
  }
  article :global(h2) {
    font-size: var(--text-lg);
  }
  .origin {
    color: var(--accent);
    font-size: var(--text-sm);
    font-weight: 500;
  }
  .aside {
    color: var(--muted);
    font-size: 0.8125rem;
  }
  .button {
    justify-self: center;
  }
  .method {
    padding-bottom: 1rem;
    font-size: 0.8125rem;
  }
  [data-tone],
  figure {
    padding: 1rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
  }
  [data-tone] {
    background: var(--tone-soft);
    font-size: 1rem;
  }
  section[data-tone] :global(h2) {
    color: var(--tone);
    font-size: var(--text-xl);
  }
  figure :global(svg) {
    display: block;
    max-width: 100%;
    height: auto;
    margin: 0.75rem auto;
    overflow: visible;
  }
  .narrow {
    display: none;
  }
  @media screen and (max-width: 38rem) {
    .wide {
      display: none;
    }
    .narrow {
      display: block;
    }
  }
  .prose :global {
    > * + *,
    li + li {
      margin-top: 0.7rem;
    }
    ul,
    ol {
      padding-left: 1.1rem;
    }
    li::marker {
      color: var(--muted);
    }
    blockquote {
      padding-left: 0.8rem;
      border-left: 2px solid var(--line-strong);
      font-size: var(--text-sm);
    }
    .cite {
      font-size: 0.8125rem;
      font-weight: 600;
    }
  }
</style>
