<script lang="ts">
  import { page } from '$app/state';
  import { readClaim, typedIn } from '$lib/domain/grim/read-claim';
  import GrimFinding from '$lib/ui/grim/grim-finding.svelte';
  import GrimForm from '$lib/ui/grim/grim-form.svelte';
  import GrimPlot from '$lib/ui/grim/grim-plot.svelte';

  const query = $derived(page.url.searchParams);
  const typed = $derived(typedIn(query));
  const { claim, problems } = $derived(
    query.has('mean') || query.has('n') ? readClaim(typed) : { claim: undefined, problems: {} },
  );
</script>

<svelte:head><title>GRIM test · DeepCritical</title></svelte:head>

<main class="column">
  <h1>Is this mean possible?</h1>
  <p>
    Whole-number scores, such as ratings or counts, can average to only certain values. The GRIM test checks a reported
    mean or percentage against its sample size. It does not apply to measurements such as weight, or to adjusted means.
  </p>
  <GrimForm {typed} {problems} />
  <div role="status">
    {#if claim}<GrimFinding {claim} />{/if}
    <span class="visually-hidden">{Object.values(problems).join(' ')}</span>
  </div>
  {#if claim}<GrimPlot {claim} />{/if}
  <p class="examples">
    Try <a href="/grim?mean=3.47&n=28">a mean of 3.47 from 28 people</a>,
    <a href="/grim?mean=4.13&n=15&items=3">a scale of three items</a> or
    <a href="/grim?mean=41.3&n=40&percentage=on">41.3% of 40</a>.
  </p>
</main>

<style>
  main {
    display: grid;
    gap: 1.25rem;
    padding-block: 2rem 3rem;
  }
  h1 {
    font-size: var(--text-xl);
  }
  p {
    color: var(--muted);
  }
  .examples {
    font-size: var(--text-sm);
  }
</style>
