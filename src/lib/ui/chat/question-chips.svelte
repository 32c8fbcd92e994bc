<script lang="ts">
  import Icon from '$lib/ui/shell/icon.svelte';

  type Props = { title: string; questions: string[]; onask: (question: string) => void };
  let { title, questions, onask }: Props = $props();
  const id = $props.id();
</script>

{#if questions.length}
  <div role="group" aria-labelledby={id}>
    <h3 {id}>{title}</h3>
    <ul class="plain-list">
      {#each questions as question, index (index)}
        <li>
          <button class="button" onclick={() => onask(question)}>
            {question}<Icon name="arrow-right" size={14} />
          </button>
        </li>
      {/each}
    </ul>
  </div>
{/if}

<style>
  h3 {
    margin-bottom: 0.6rem;
    color: var(--muted);
    font-size: var(--text-sm);
    font-weight: 500;
  }
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem;
  }
  button {
    overflow-wrap: anywhere;
  }
</style>
