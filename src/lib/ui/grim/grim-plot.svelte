<script lang="ts">
  import { formatDecimal } from '$lib/domain/grim/decimal';
  import type { Claim } from '$lib/domain/grim/grim';
  import { neighbourhoodOf } from '$lib/domain/grim/neighbourhood';

  const CELL = 12;
  const TOP = 2;
  const LONGEST_LABEL = 8;

  let { claim }: { claim: Claim } = $props();
  const { sizes, rows } = $derived(neighbourhoodOf(claim));
  const column = $derived(sizes.indexOf(claim.people));
  const row = $derived(rows.findIndex(({ value }) => value.units === claim.value.units));
  const height = $derived(rows.length * CELL);
  const noun = $derived(claim.percentage ? 'percentages' : 'means');
  const cells = $derived(
    rows.flatMap(({ possible }, y) => possible.map((yes, x) => (yes ? `M${x}.08 ${y}.08h.84v.84h-.84z` : ''))).join(''),
  );
  const fitting = $derived(sizes.filter((_, at) => rows[row]?.possible[at]));

  /** Positions across are percentages, so that the plot fits any width while its text keeps its size. */
  const across = (at: number) => `${17 + (80 * (at + 0.5)) / sizes.length}%`;
  const down = (at: number) => TOP + (at + 0.5) * CELL;
  const ending = (label: string) => (label.length > LONGEST_LABEL ? `…${label.slice(2 - LONGEST_LABEL)}` : label);
</script>

<figure>
  <h2>Possible {noun} nearby</h2>
  <svg width="100%" height={height + 44} role="img" aria-labelledby="plot-title" aria-describedby="plot-caption">
    <title id="plot-title">Possible {noun} by sample size</title>
    <svg x="17%" y={TOP} width="80%" {height} viewBox="0 0 {sizes.length} {rows.length}" preserveAspectRatio="none">
      <rect width={sizes.length} height={rows.length} class="ground" />
      <path d="M{column} 0h1v{rows.length}h-1zM0 {row}h{sizes.length}v1H0z" class="guide" />
      <path d={cells} class="possible" />
    </svg>
    <circle cx={across(column)} cy={down(row)} r="9" />
    {#each rows as { value }, at (at)}
      {#if (at - row) % 5 === 0}
        <text x="15%" y={down(at) + 4} text-anchor="end" class:own={at === row}>{ending(formatDecimal(value))}</text>
      {/if}
    {/each}
    {#each sizes as size, at (at)}
      {#if (at - column) % 10 === 0}
        <text x={across(at)} y={height + 20} text-anchor="middle" class:own={at === column}>{ending(`${size}`)}</text>
      {/if}
    {/each}
    <text x="57%" y={height + 40} text-anchor="middle">Sample size</text>
  </svg>
  <figcaption id="plot-caption">
    A filled cell is possible, and the ring is the reported figure. Of the sample sizes from {sizes[0]} to
    {sizes.at(-1)},
    {#if fitting.length === sizes.length}all can give it.
    {:else if fitting.length}these can give it: {fitting.join(', ')}.
    {:else}none can give it.{/if}
  </figcaption>
</figure>

<style>
  figure {
    display: grid;
    gap: 0.75rem;
  }
  h2 {
    font-size: var(--text-lg);
  }
  figure > svg {
    overflow: visible;
  }
  .ground {
    fill: var(--sunken);
  }
  .guide {
    fill: var(--highlight);
  }
  .possible {
    fill: var(--accent);
    fill-opacity: 0.75;
  }
  circle {
    fill: none;
    stroke: var(--text);
    stroke-width: 2.5;
  }
  text {
    fill: var(--muted);
    font-size: var(--text-xs);
  }
  .own {
    fill: var(--text);
    font-weight: 600;
  }
  figcaption {
    color: var(--muted);
    font-size: var(--text-sm);
  }
</style>
