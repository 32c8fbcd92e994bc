<script lang="ts">
  import { formatDecimal, type Decimal } from '$lib/domain/grim/decimal';
  import { grim, scoresOf, type Claim } from '$lib/domain/grim/grim';
  import Callout from '$lib/ui/shell/callout.svelte';

  let { claim }: { claim: Claim } = $props();
  const finding = $derived(grim(claim));
  const shown = (value: Decimal) => formatDecimal(value) + (claim.percentage ? '%' : '');
  const figure = (count: bigint) => count.toLocaleString('en-GB').replace('-', '−');
  const fraction = (total: bigint) => `${figure(total)} ${claim.percentage ? 'of' : '÷'} ${figure(scoresOf(claim))}`;
  const value = $derived(shown(claim.value));
  const sample = $derived(
    `a sample of ${figure(claim.people)}${claim.items > 1n ? ` with ${figure(claim.items)} items each` : ''}`,
  );
</script>

{#if finding.outcome === 'impossible'}
  {@const { below, above } = finding}
  <Callout tone="bad" icon="cross">
    <h2>Impossible</h2>
    <p>
      No whole-number total gives {value} for {sample}. The nearest possible values are
      <b>{shown(below.value)}</b> ({fraction(below.total)}) and <b>{shown(above.value)}</b> ({fraction(above.total)}).
    </p>
    <p>A typing slip or missing answers can cause this. It is no proof of misconduct.</p>
  </Callout>
{:else if finding.outcome === 'possible'}
  <Callout tone="good" icon="check">
    <h2>Possible</h2>
    <p>
      For {sample}, {fraction(finding.total)} gives {value}{finding.half ? ', by rounding an exact half' : ''}. That
      does not show that the figure is right.
    </p>
  </Callout>
{:else}
  <Callout tone="neutral" icon="question">
    <h2>The test can’t tell</h2>
    <p>
      For {sample}, every value as precise as {value} is possible. The test needs more decimals or a smaller sample.
    </p>
  </Callout>
{/if}

<style>
  h2 {
    color: var(--tone);
    font-size: var(--text-lg);
  }
</style>
