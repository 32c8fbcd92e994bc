<script lang="ts">
  import { untrack } from 'svelte';
  import type { ModelsInfo } from '$lib/domain/models';
  import { testModel } from '$lib/ui/chat/api';
  import { failureOf } from '$lib/ui/shell/request';
  import Callout from '$lib/ui/shell/callout.svelte';
  import { engineName } from '$lib/ui/timeline/progress';
  import { modelChoiceOf, type Choices } from './model-settings.svelte';

  const MODES = [
    { value: '', name: 'Automatic', note: 'Advanced with OpenAI and Anthropic, otherwise simple.' },
    { value: 'simple', name: 'Simple', note: 'A fixed loop of searching and judging. Quicker, with fewer calls.' },
    {
      value: 'advanced',
      name: 'Advanced',
      note: 'A manager agent directs specialists, and seeks the evidence against.',
    },
  ];
  const VERBATIM = { autocomplete: 'off', autocapitalize: 'off', spellcheck: false } as const;

  /** With no choices, `onsave` is to forget them all. */
  type Props = { info: ModelsInfo; saved: Choices; onsave: (choices?: Choices) => void };
  let { info, saved, onsave }: Props = $props();
  const id = $props.id();
  const choices = $state(untrack(() => ({ ...saved })));
  const hosted = $derived(info.providers.find((provider) => provider.id === choices.provider));
  const hasModel = $derived(Boolean(hosted) || (!choices.provider && info.host.engine !== 'builtin'));
  let test: Promise<{ engine: string }> | undefined = $state.raw();
  let form: HTMLFormElement;

  /** One provider's key must never be sent to another. */
  function changeProvider(provider: Choices['provider']) {
    Object.assign(choices, { provider, model: '', apiKey: '' });
  }

  function testKey() {
    const choice = modelChoiceOf(choices);
    if (choice && form.reportValidity()) test = testModel(choice);
  }

  function save(event: SubmitEvent) {
    event.preventDefault();
    onsave({ ...choices, mode: hasModel ? choices.mode : '' });
  }
</script>

<form class="form" bind:this={form} onsubmit={save}>
  <p>
    DeepCritical works with no language model. With one it can read the studies more closely, and every statement is
    still checked against their words.
  </p>
  <div class="form" oninput={() => (test = undefined)}>
    <div class="form-field">
      <label for="{id}-provider">Provider</label>
      <select id="{id}-provider" bind:value={() => choices.provider, changeProvider}>
        <option value="">This site’s default: {engineName(info.host.engine)}</option>
        {#if info.host.engine !== 'builtin' || saved.provider === 'builtin'}
          <option value="builtin">Built-in engine, with no model</option>
        {/if}
        {#each info.providers as provider (provider.id)}<option value={provider.id}>{provider.label}</option>{/each}
      </select>
    </div>
    {#if hosted}
      <label class="form-field">
        Model
        <input
          {...VERBATIM}
          placeholder={hosted.defaultModel}
          pattern="(?!sk-|hf_)\S*\s*"
          title="A model’s id, with no spaces. The key goes in the next field."
          bind:value={choices.model}
        />
      </label>
      <div class="form-field">
        <label for="{id}-key">API key</label>
        <input
          {...VERBATIM}
          id="{id}-key"
          type="password"
          required
          aria-describedby="{id}-kept"
          bind:value={choices.apiKey}
        />
        <span id="{id}-kept" class="form-note">
          It stays in this tab. The server uses it for your questions alone, and never stores it.
        </span>
      </div>
      <div class="test">
        <button type="button" class="button" onclick={testKey}>Test key</button>
        <div role="status">
          {#if test}
            {#await test}
              <Callout tone="neutral" icon="spinner">Asking {hosted.label}…</Callout>
            {:then { engine }}
              <Callout tone="good" icon="check">The key works with {engine}.</Callout>
            {:catch error}
              <Callout tone="bad" icon="alert">{failureOf(error).message}</Callout>
            {/await}
          {/if}
        </div>
      </div>
    {/if}
  </div>
  {#if hasModel}
    <fieldset>
      <legend>Mode</legend>
      {#each MODES as { value, name, note } (value)}
        <label class="form-choice">
          <input type="radio" name="mode" {value} bind:group={choices.mode} />
          <span>{name} <span class="form-note">{note}</span></span>
        </label>
      {/each}
    </fieldset>
  {/if}
  <div class="form-row">
    <button class="button primary">Save</button>
    {#if saved.apiKey}<button type="button" class="button" onclick={() => onsave()}>Forget my key</button>{/if}
  </div>
</form>

<style>
  .test {
    margin-top: -0.5rem;
  }
  [role='status'] > :global(*) {
    margin-top: 0.75rem;
  }
</style>
