<script lang="ts">
  import type { Field, Problems, Typed } from '$lib/domain/grim/read-claim';

  let { typed, problems }: { typed: Typed; problems: Problems } = $props();
</script>

{#snippet field(name: Field, label: string, hint: string)}
  <div>
    <label for={name}>{label}</label>
    <input
      id={name}
      {name}
      value={typed[name]}
      inputmode={name === 'mean' ? 'text' : 'numeric'}
      autocomplete="off"
      aria-invalid={Boolean(problems[name])}
      aria-describedby="{name}-hint"
    />
    <p id="{name}-hint" class:problem={problems[name]}>{problems[name] ?? hint}</p>
  </div>
{/snippet}

<form method="GET" action="/grim" data-sveltekit-keepfocus data-sveltekit-noscroll>
  <div class="fields">
    {@render field('mean', 'Reported mean', 'As printed: 3.50 has two decimals.')}
    {@render field('n', 'Sample size', 'The people behind this mean.')}
    {@render field('items', 'Items a person', 'Optional: if each score averages several.')}
  </div>
  <div class="foot">
    <label><input type="checkbox" name="percentage" checked={typed.percentage} /> It is a percentage</label>
    <button class="button primary">Test</button>
  </div>
</form>

<style>
  form {
    display: grid;
    gap: 0.75rem;
    padding: 1rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
  }
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(8.5rem, 1fr));
    gap: 0.75rem 1rem;
  }
  label {
    font-size: var(--text-sm);
    font-weight: 500;
  }
  .fields input {
    width: 100%;
    margin-block: 0.2rem;
    padding: 0.4rem 0.65rem;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius-sm);
    background: var(--page);
    color: inherit;
    font: inherit;
  }
  .fields input[aria-invalid='true'] {
    border-color: var(--bad);
  }
  p {
    color: var(--muted);
    font-size: var(--text-xs);
    line-height: 1.4;
  }
  .problem {
    color: var(--bad);
    font-weight: 500;
  }
  .foot,
  .foot label {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.5rem;
  }
  .foot input {
    width: 1.125rem;
    height: 1.125rem;
    accent-color: var(--accent);
  }
  button {
    min-width: 6rem;
  }
</style>
