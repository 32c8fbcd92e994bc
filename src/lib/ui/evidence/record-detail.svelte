<script lang="ts">
  import { highlight, type Piece } from './highlight';
  import RecordBadges from './record-badges.svelte';
  import { byline, effectLine, identifiers, studyLine } from './record-facts';
  import type { OpenRecord } from './record-viewer.svelte';

  let { record, quotes }: OpenRecord = $props();
  const paragraphs = $derived(highlight(record.text, quotes));
  const textKind = $derived(record.trial ? 'Registry entry' : record.source === 'web' ? 'Excerpt' : 'Abstract');
  const facts = $derived(
    [
      ['Study', studyLine(record)],
      ['Conditions', record.trial?.conditions.join('; ')],
      ['Interventions', record.trial?.interventions.map(({ name }) => name).join('; ')],
      ['Why it stopped', record.trial?.whyStopped],
      ['Effect', record.appraisal?.effect && effectLine(record.appraisal.effect)],
      ['Weight', record.appraisal?.discounted],
      ['Identifiers', identifiers(record)],
    ].filter(([, value]) => value),
  );
</script>

{#snippet marked(pieces: Piece[])}
  {#each pieces as piece, index (index)}{#if piece.marked}<mark>{piece.text}</mark>{:else}{piece.text}{/if}{/each}
{/snippet}

<h2 id="record-title">{@render marked(highlight(record.title, quotes).flat())}</h2>
<p class="byline">{byline(record)}</p>
<RecordBadges {record} />

<dl>
  {#each facts as [name, value] (name)}
    <dt>{name}</dt>
    <dd>{value}</dd>
  {/each}
</dl>

<h3>{record.paraphrase ? 'Summary, not the authors’ words' : textKind}</h3>
{#each paragraphs as pieces, index (index)}
  <p class="text">{@render marked(pieces)}</p>
{:else}
  <p class="text">The source gives no text for this record.</p>
{/each}

<style>
  h2 {
    font-size: var(--text-lg);
    line-height: 1.35;
  }
  .byline {
    margin-block: 0.4rem 0.7rem;
    color: var(--muted);
    font-size: var(--text-sm);
  }
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 0.3rem 1rem;
    margin-block: 1rem;
    padding-block: 0.8rem;
    border-block: 1px solid var(--line);
    font-size: 0.8125rem;
  }
  dt,
  h3 {
    color: var(--muted);
  }
  h3 {
    font-size: var(--text-sm);
  }
  .text {
    margin-top: 0.7rem;
    font-size: 0.9375rem;
    line-height: 1.65;
  }
  mark {
    padding-block: 0.12em;
    border-radius: 0.15em;
    background: var(--highlight);
    color: inherit;
    box-decoration-break: clone;
  }
</style>
