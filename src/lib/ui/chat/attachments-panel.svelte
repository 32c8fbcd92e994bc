<script lang="ts">
  import Callout from '$lib/ui/shell/callout.svelte';
  import Icon from '$lib/ui/shell/icon.svelte';
  import AttachedFile from './attached-file.svelte';
  import type { Conversation } from './conversation.svelte';

  let { conversation, close }: { conversation: Conversation; close: () => void } = $props();
  const attachments = $derived(conversation.attachments);
  let picker: HTMLInputElement;

  function attach(files: FileList | null | undefined) {
    void attachments.add([...(files ?? [])]);
    // Or choosing the same file again would not count as a change.
    picker.value = '';
  }

  function drop(event: DragEvent) {
    event.preventDefault();
    attach(event.dataTransfer?.files);
  }
</script>

<svelte:window ondragover={(event) => event.preventDefault()} ondrop={drop} />

<div class="form">
  <p>
    Attach an export of your reference manager, and its papers are weighed with what the search finds. They belong to
    this conversation alone.
  </p>
  <label class="drop">
    <input
      bind:this={picker}
      class="visually-hidden"
      type="file"
      multiple
      disabled={Boolean(attachments.upload)}
      onchange={() => attach(picker.files)}
    />
    <span class="button"><Icon name="clip" />Choose a file</span>
    <span class="form-note">RIS, PubMed (nbib or XML), BibTeX, CSV, TSV, or a list of PMIDs or DOIs</span>
  </label>

  {#each attachments.problems as problem, index (index)}
    <Callout tone="bad" icon="alert" role="alert">{problem}</Callout>
  {/each}
  {#if attachments.upload}
    {@const { name, sent, cancel } = attachments.upload}
    <div class="form-row">
      <label class="progress">
        {sent < 1 ? 'Sending' : 'Reading'}
        {name}…
        {#if sent < 1}<progress value={sent}></progress>{:else}<progress></progress>{/if}
      </label>
      {#if sent < 1}<button class="button small" onclick={cancel}>Cancel</button>{/if}
    </div>
  {/if}
  <ul class="plain-list" aria-label="Attached files" aria-live="polite">
    {#each attachments.files as file (file.id)}
      <AttachedFile {file} onremove={() => (picker.focus(), conversation.detach(file))} />
    {/each}
  </ul>

  {#if attachments.files.length}
    <label class="form-choice">
      <input
        type="checkbox"
        bind:checked={
          () => Boolean(conversation.limits.attachedOnly),
          (only) => conversation.limit({ attachedOnly: only || undefined })
        }
      />
      <span>Only my papers<span class="form-note">Answer from these files, and search nothing else.</span></span>
    </label>
    <div><button class="button primary" onclick={close}>Done</button></div>
  {/if}
</div>

<style>
  .drop {
    display: grid;
    justify-items: center;
    gap: 0.6rem;
    padding: 1.5rem 1rem;
    border: 1px dashed var(--line-strong);
    border-radius: var(--radius);
    text-align: center;
    cursor: pointer;
  }
  input:focus-visible + .button {
    outline: 2px solid var(--accent);
    outline-offset: 2px;
  }
  .progress {
    flex: 1;
    overflow-wrap: anywhere;
  }
  progress {
    display: block;
    width: 100%;
    accent-color: var(--accent);
  }
</style>
