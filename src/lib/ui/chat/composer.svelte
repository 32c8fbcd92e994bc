<script lang="ts">
  import { onMount } from 'svelte';
  import { afterNavigate } from '$app/navigation';
  import { modelSettings } from '$lib/ui/settings/model-settings.svelte';
  import Icon from '$lib/ui/shell/icon.svelte';
  import ComposerChips from './composer-chips.svelte';
  import Menu from '$lib/ui/shell/menu.svelte';
  import PanelSheet from './panel-sheet.svelte';
  import { PANELS, type PanelName } from './panels';
  import { getWorkspace } from './workspace.svelte';

  /** Safari ends a composition before its Enter arrives, and marks that key with this code alone. */
  const COMPOSING_KEY_CODE = 229;

  const workspace = getWorkspace();
  const active = $derived(workspace.current?.active);
  let text = $state('');
  let field: HTMLTextAreaElement;
  let form: HTMLFormElement;
  let panel: PanelName | undefined = $state();
  let chipsHeight = $state(0);

  onMount(() => modelSettings.restore());

  // What floats above the composer, or scrolls into view, must clear the chips too.
  $effect(() => document.documentElement.style.setProperty('--chips-height', `${chipsHeight}px`));

  // Not where a keyboard would spring up, nor in a frame, where it would take the focus from the page around it.
  afterNavigate(({ to }) => {
    text = to?.url.searchParams.get('q') ?? text;
    const welcome = to?.url.pathname === '/' && window.top === window && matchMedia('(pointer: fine)').matches;
    if (welcome) field.focus({ preventScroll: true });
  });

  function send(event: Event) {
    event.preventDefault();
    if (!text.trim()) return field.focus();
    if (active || workspace.current?.status === 'loading') return;
    // The answer would leave out a file that is still on its way.
    if (workspace.target.attachments.upload) return void (panel = 'attachments');
    workspace.ask(text.trim());
    text = '';
    // A phone's keyboard would cover the answer.
    if (matchMedia('(pointer: coarse)').matches) field.blur();
  }

  function onkeydown(event: KeyboardEvent) {
    const composing = event.isComposing || event.keyCode === COMPOSING_KEY_CODE;
    if (event.key === 'Enter' && !event.shiftKey && !composing) send(event);
  }

  function stop(event: MouseEvent) {
    // The second half of a double click on Ask lands here.
    if (event.detail < 2) void active?.stop();
  }
</script>

<footer>
  <div class="column">
    <div bind:offsetHeight={chipsHeight}>
      <ComposerChips
        conversation={workspace.target}
        onopen={(name) => (panel = name)}
        onremove={() => form.querySelector('button')?.focus()}
      />
    </div>
    <form bind:this={form} action="/" onsubmit={send}>
      <Menu class="button round quiet" label="Options: limits, files and model">
        {#snippet trigger()}<Icon name="sliders" size={18} />{/snippet}
        {#each Object.entries(PANELS) as [name, { title, hint, icon }] (name)}
          <button type="button" aria-haspopup="dialog" onclick={() => (panel = name as PanelName)}>
            <Icon name={icon} /><span>{title} <small>{hint}</small></span>
          </button>
        {/each}
      </Menu>
      <textarea
        bind:this={field}
        bind:value={text}
        name="ask"
        rows="1"
        aria-label="Your question"
        placeholder={workspace.current ? 'Ask another question' : 'Ask about a drug or illness'}
        enterkeyhint="send"
        {onkeydown}></textarea>
      <!-- One button in both parts, so that it keeps the focus. -->
      <button
        class="button primary"
        class:round={!active}
        type={active ? 'button' : 'submit'}
        onclick={active ? stop : send}
      >
        <Icon name={active ? (active.stopping ? 'spinner' : 'stop') : 'arrow-up'} size={18} />
        <span class:visually-hidden={!active}>{active ? 'Stop' : 'Ask'}</span>
      </button>
    </form>
    <p>An automatic reading of abstracts, not medical advice.</p>
  </div>
</footer>

{#if panel}<PanelSheet name={panel} conversation={workspace.target} onclose={() => (panel = undefined)} />{/if}

<style>
  footer {
    position: sticky;
    bottom: 0;
    z-index: 1;
    min-height: 6.5rem;
    padding-top: 1rem;
    background: linear-gradient(transparent, var(--page) 1.25rem);
  }
  form {
    display: flex;
    align-items: end;
    gap: 0.25rem;
    padding: 0.5rem;
    border: 1px solid var(--line-strong);
    border-radius: 1.75rem;
    background: var(--surface);
    box-shadow: var(--shadow);
  }
  form:has(textarea:focus) {
    border-color: var(--accent);
    outline: 1px solid var(--accent);
  }
  textarea {
    flex: 1;
    min-width: 0;
    max-height: 9rem;
    padding-block: 0.4375rem;
    outline: none;
    line-height: 1.5;
    resize: none;
    field-sizing: content;
  }
  textarea::placeholder {
    overflow: hidden;
    color: var(--muted);
    white-space: nowrap;
  }
  p {
    padding-block: 0.4rem;
    color: var(--muted);
    font-size: var(--text-xs);
    text-align: center;
  }
  @media print {
    footer {
      position: static;
    }
    form {
      display: none;
    }
  }
</style>
