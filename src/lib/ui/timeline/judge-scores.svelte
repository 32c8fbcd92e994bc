<script lang="ts">
  import type { Assessment } from '$lib/domain/assessment';

  let { assessment }: { assessment: Assessment } = $props();
</script>

{#snippet score(name: string, value: number)}
  <span class="score">
    {name}
    <svg width="56" height="6" aria-hidden="true">
      <rect width="100%" height="6" rx="3" />
      <rect class="filled" width="{value * 10}%" height="6" rx="3" />
    </svg>
    <b>{value}/10</b>
  </span>
{/snippet}

<p class="scores">
  {@render score('Quality', assessment.quality)}
  {@render score('Coverage', assessment.coverage)}
</p>
<p class="reasoning">{assessment.reasoning}</p>

<style>
  p {
    margin-top: 0.25rem;
    color: var(--muted);
    font-size: var(--text-xs);
  }
  .scores {
    display: flex;
    flex-wrap: wrap;
    gap: 0.1rem 1.25rem;
  }
  .score {
    display: flex;
    align-items: center;
    gap: 0.4rem;
  }
  rect {
    fill: var(--line);
  }
  .filled {
    fill: var(--accent);
  }
  b {
    color: var(--text);
    font-weight: 600;
  }
</style>
