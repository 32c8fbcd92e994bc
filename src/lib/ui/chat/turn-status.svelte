<script lang="ts">
  import { describePlace } from '$lib/domain/labels';
  import Callout from '$lib/ui/shell/callout.svelte';
  import Icon from '$lib/ui/shell/icon.svelte';
  import QuestionChips from './question-chips.svelte';
  import type { Turn } from './turn.svelte';

  let { turn, onask }: { turn: Turn; onask?: (question: string) => void } = $props();
  const run = $derived(turn.run);
</script>

{#snippet retry(label: string)}
  {#if onask}
    <button class="button" onclick={() => onask(run.question)}><Icon name="retry" />{label}</button>
  {/if}
{/snippet}

{#if run.status === 'failed'}
  <Callout tone="bad" icon="alert">
    <p role="alert">{run.error?.message}</p>
    {@render retry('Try again')}
  </Callout>
  {#if onask}
    <QuestionChips title="You could ask instead" questions={run.error?.suggestions ?? []} {onask} />
  {/if}
{:else if run.status === 'stopped'}
  <Callout tone="neutral" icon="stop">
    <p>Stopped before the answer was finished.{run.evidence.length ? ' What was found so far is below.' : ''}</p>
    {@render retry('Ask again')}
  </Callout>
{:else if turn.running && turn.reconnecting}
  <Callout icon="spinner" role="status">The connection dropped. Reconnecting…</Callout>
{:else if turn.running && turn.stopFailed}
  <Callout tone="bad" icon="alert" role="alert">The server did not take the request to stop. Press Stop again.</Callout>
{:else if run.place}
  <Callout icon="spinner">{describePlace(run.place)}</Callout>
{/if}
