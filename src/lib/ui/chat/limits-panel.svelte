<script lang="ts">
  import { untrack } from 'svelte';
  import type { SourceName } from '$lib/domain/evidence';
  import { SOURCE_LABELS } from '$lib/domain/labels';
  import Callout from '$lib/ui/shell/callout.svelte';
  import type { Conversation } from './conversation.svelte';

  const SOURCES: SourceName[] = ['pubmed', 'europepmc', 'clinicaltrials', 'biorxiv', 'medrxiv', 'library', 'web'];
  const YEAR = { type: 'number', min: 1800, max: 2200, placeholder: 'Any', inputmode: 'numeric' } as const;

  let { conversation, close }: { conversation: Conversation; close: () => void } = $props();
  const limits = untrack(() => conversation.limits);
  let sources = $state(limits.sources ?? []);
  let from: number | null | undefined = $state(limits.years?.from);
  let to: number | null | undefined = $state(limits.years?.to);
  let humansOnly = $state(Boolean(limits.humansOnly));
  let peerReviewedOnly = $state(Boolean(limits.peerReviewedOnly));
  let problem = $state('');

  function apply(event: SubmitEvent) {
    event.preventDefault();
    if (from && to && from > to) return void (problem = 'The first year is after the last.');
    conversation.limit({
      sources: sources.length ? [...sources] : undefined,
      years: from || to ? { from: from ?? undefined, to: to ?? undefined } : undefined,
      humansOnly: humansOnly || undefined,
      peerReviewedOnly: peerReviewedOnly || undefined,
    });
    close();
  }
</script>

<form class="form" onsubmit={apply} oninput={() => (problem = '')}>
  <fieldset>
    <legend>Studies</legend>
    <label class="form-choice"><input type="checkbox" bind:checked={humansOnly} />Human studies only</label>
    <label class="form-choice">
      <input type="checkbox" bind:checked={peerReviewedOnly} />Peer-reviewed papers only
    </label>
  </fieldset>
  <div class="pair">
    <label class="form-field">From year<input {...YEAR} bind:value={from} /></label>
    <label class="form-field">To year<input {...YEAR} bind:value={to} /></label>
  </div>
  <fieldset>
    <legend>Sources <span class="form-note">With none chosen, all are searched.</span></legend>
    <div class="pair">
      {#each SOURCES as name (name)}
        <label class="form-choice">
          <input type="checkbox" value={name} bind:group={sources} />{SOURCE_LABELS[name]}
        </label>
      {/each}
    </div>
  </fieldset>
  {#if problem}<Callout tone="bad" icon="alert" role="alert">{problem}</Callout>{/if}
  <div><button class="button primary">Apply</button></div>
</form>

<style>
  .pair {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    column-gap: 0.75rem;
  }
</style>
