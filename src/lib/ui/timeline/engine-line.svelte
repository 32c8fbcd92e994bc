<script lang="ts">
  import type { Run } from '$lib/domain/run';
  import { engineName } from './progress';

  let { run }: { run: Run } = $props();
  const figure = (count: number) => count.toLocaleString('en-GB');
</script>

<p>
  <span>Engine: {engineName(run.engine)} · {run.mode} mode</span>
  {#if run.usage}
    {@const { calls, maxCalls, inputTokens, outputTokens, maxTokens } = run.usage}
    <span>
      {figure(calls)} of {figure(maxCalls)} calls · {figure(inputTokens + outputTokens)} of {figure(maxTokens)} tokens
    </span>
  {/if}
</p>

<style>
  p {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 0 1rem;
    padding: 0.5rem 1rem;
    border-top: 1px solid var(--line);
    color: var(--muted);
    font-size: var(--text-xs);
    font-variant-numeric: tabular-nums;
    overflow-wrap: anywhere;
  }
</style>
