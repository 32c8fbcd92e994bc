<script lang="ts">
  import type { Snippet } from 'svelte';
  import { CERTAINTY_LABELS, DISCLAIMER, VERDICT_LABELS } from '$lib/domain/labels';
  import type { Certainty } from '$lib/domain/report';
  import Icon from '$lib/ui/shell/icon.svelte';
  import { VERDICT_LOOKS } from '$lib/ui/shell/tones';
  import type { Grade } from './outline';

  const SCALE: Certainty[] = ['very_low', 'low', 'moderate', 'high'];

  let { grade, children }: { grade: Grade; children: Snippet } = $props();
  const look = $derived(VERDICT_LOOKS[grade.label]);
</script>

<div class="card" role="group" aria-label="Verdict" data-tone={look.tone}>
  <div class="head">
    <span class="seal"><Icon name={look.icon} size={24} /></span>
    <h3><small>Verdict</small> {VERDICT_LABELS[grade.label]}</h3>
    <p class="certainty">
      <span class="scale">
        {#each SCALE as level, rank (level)}<i class:reached={rank <= SCALE.indexOf(grade.certainty)}></i>{/each}
      </span>
      <span class="level">{CERTAINTY_LABELS[grade.certainty]} certainty</span>
    </p>
  </div>
  <div class="reasons">
    {@render children()}
    <p class="disclaimer">{DISCLAIMER}</p>
  </div>
</div>

<style>
  .card {
    overflow: hidden;
    border: 1px solid color-mix(in srgb, var(--tone) 30%, var(--surface));
    border-radius: var(--radius);
    background: var(--surface);
    animation: rise 0.3s;
  }
  .head {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5rem 0.85rem;
    padding: 1rem 1.25rem;
    background: var(--tone-soft);
    color: var(--tone);
  }
  .seal {
    display: flex;
    padding: 0.6rem;
    border-radius: 50%;
    background: var(--tone);
    color: var(--surface);
  }
  h3 {
    flex: 1 1 11rem;
    font-size: var(--text-xl);
    line-height: 1.2;
    letter-spacing: -0.02em;
  }
  small {
    display: block;
    font-size: var(--text-xs);
    font-weight: 500;
    letter-spacing: 0;
  }
  .certainty {
    display: flex;
    align-items: center;
    gap: 0.55rem;
    font-size: var(--text-sm);
    font-weight: 500;
  }
  .level::first-letter {
    text-transform: uppercase;
  }
  .scale {
    display: flex;
    gap: 0.2rem;
  }
  i {
    width: 0.6rem;
    height: 0.6rem;
    border: 1.5px solid;
    border-radius: 50%;
  }
  .reached {
    background: currentColor;
  }
  .reasons {
    padding: 1rem 1.25rem;
    font-size: 1rem;
  }
  .disclaimer {
    margin-top: 0.7rem;
    color: var(--muted);
    font-size: var(--text-xs);
  }
</style>
