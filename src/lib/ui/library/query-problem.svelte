<script lang="ts">
  import type { QueryProblem } from '$lib/domain/library';
  import Callout from '$lib/ui/shell/callout.svelte';

  let { query, problem }: { query: string; problem: QueryProblem } = $props();
  const { start, end } = $derived(problem.place);
</script>

<Callout tone="bad" icon="alert" role="alert">
  <p id="query-problem">{problem.message}</p>
  <code>{query.slice(0, start)}<mark>{query.slice(start, end)}</mark>{query.slice(end)}</code>
</Callout>

<style>
  code {
    white-space: pre-wrap;
  }
  mark {
    text-decoration: underline wavy var(--bad);
    text-underline-offset: 0.25em;
  }
</style>
