<script lang="ts">
  import { EXAMPLE_QUESTIONS } from '$lib/domain/examples';
  import Icon from '$lib/ui/shell/icon.svelte';
  import type { IconName } from '$lib/ui/shell/icons';
  import { getWorkspace } from './workspace.svelte';

  const PROMISES: { icon: IconName; title: string; text: string }[] = [
    { icon: 'search', title: 'Searches widely', text: 'Papers, trial registrations and preprints, all at once.' },
    { icon: 'scales', title: 'Can say no', text: 'Weighs studies by design and size, and seeks the evidence against.' },
    { icon: 'quote', title: 'Shows its sources', text: 'Every finding opens onto the words behind it.' },
  ];

  const workspace = getWorkspace();

  function ask(event: MouseEvent, question: string) {
    event.preventDefault();
    workspace.ask(question);
  }
</script>

<div class="welcome">
  <div class="pitch">
    <h1>Could an existing drug <em>treat something new?</em></h1>
    <p>Ask in plain words. Get a graded answer from the research, with a quote for every finding.</p>
  </div>

  <!-- A form, so that a click before the script has loaded is not lost. -->
  <form action="/" aria-labelledby="examples">
    <h2 id="examples">Try a question</h2>
    <ul class="plain-list examples">
      {#each EXAMPLE_QUESTIONS as question (question)}
        <li>
          <button name="ask" value={question} onclick={(event) => ask(event, question)}>
            {question}<span><Icon name="arrow-right" /></span>
          </button>
        </li>
      {/each}
    </ul>
  </form>

  <ul class="plain-list promises">
    {#each PROMISES as { icon, title, text } (title)}
      <li><strong><span><Icon name={icon} /></span>{title}</strong>{text}</li>
    {/each}
  </ul>
</div>

<style>
  .welcome {
    display: grid;
    gap: clamp(1.5rem, 4.5vh, 2.75rem);
    margin-block: auto;
    padding-block: 1.75rem 1rem;
  }
  .pitch {
    text-align: center;
  }
  h1 {
    font-size: clamp(1.75rem, 6vw, 2.875rem);
    line-height: 1.12;
    letter-spacing: -0.035em;
  }
  em {
    display: block;
    color: var(--accent);
    font-style: normal;
  }
  .pitch p {
    max-width: 30rem;
    margin: 0.9rem auto 0;
    color: var(--muted);
    text-wrap: balance;
  }
  h2 {
    margin-bottom: 0.6rem;
    color: var(--muted);
    font-size: var(--text-sm);
    font-weight: 500;
  }
  .examples {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(19rem, 100%), 1fr));
    grid-auto-rows: 1fr;
    gap: 0.6rem;
  }
  button {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.5rem;
    width: 100%;
    height: 100%;
    padding: 0.6rem 1rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    font-size: var(--text-sm);
    line-height: 1.4;
    transition: 0.15s;
    transition-property: border-color, box-shadow;
  }
  button:hover {
    border-color: var(--accent);
    box-shadow: var(--shadow);
  }
  span {
    display: flex;
    color: var(--accent);
  }
  .promises {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(12rem, 1fr));
    gap: 1rem 1.75rem;
    color: var(--muted);
    font-size: 0.8125rem;
    line-height: 1.5;
  }
  strong {
    display: flex;
    align-items: center;
    gap: 0.4rem;
    margin-bottom: 0.15rem;
    color: var(--text);
    font-weight: 600;
  }
</style>
