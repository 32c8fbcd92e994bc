<script lang="ts">
  import { describeLimits } from '$lib/domain/describe-limits';
  import type { Limits } from '$lib/domain/limits';
  import { modelSettings } from '$lib/ui/settings/model-settings.svelte';
  import Icon from '$lib/ui/shell/icon.svelte';
  import type { IconName } from '$lib/ui/shell/icons';
  import type { Conversation } from './conversation.svelte';
  import type { PanelName } from './panels';

  type Chip = { icon: IconName; text: string; panel: PanelName; remove?: () => unknown };

  type Props = { conversation: Conversation; onopen: (panel: PanelName) => void; onremove: () => void };
  let { conversation, onopen, onremove }: Props = $props();

  const chips = $derived.by(() => {
    const { limits, attachments } = conversation;
    const { files, upload, problems } = attachments;
    const all: Chip[] = files.map((file) => ({
      icon: 'clip',
      text: file.name,
      panel: 'attachments',
      remove: () => conversation.detach(file),
    }));
    if (upload) all.push({ icon: 'spinner', text: upload.name, panel: 'attachments' });
    if (problems.length) {
      const remove = () => (attachments.problems = []);
      all.push({ icon: 'alert', text: 'A problem with a file', panel: 'attachments', remove });
    }
    for (const name of Object.keys(limits) as (keyof Limits)[]) {
      const [phrase] = describeLimits({ [name]: limits[name] });
      const panel = name === 'attachedOnly' ? 'attachments' : 'limits';
      const remove = () => conversation.limit({ [name]: undefined });
      if (phrase) all.push({ icon: 'filter', text: name === 'years' ? phrase : `Only ${phrase}`, panel, remove });
    }
    if (modelSettings.summary) all.push({ icon: 'sliders', text: modelSettings.summary, panel: 'model' });
    return all;
  });
</script>

{#if chips.length}
  <ul class="plain-list" aria-label="Options for the next question">
    {#each chips as { icon, text, panel, remove }, index (index)}
      <li>
        <button class="name" aria-haspopup="dialog" onclick={() => onopen(panel)}>
          <Icon name={icon} size={13} /><span>{text}</span>
        </button>
        {#if remove}
          <button class="remove" aria-label="Remove: {text}" onclick={() => (onremove(), remove())}>
            <Icon name="cross" size={13} />
          </button>
        {/if}
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 0.35rem;
    max-height: 6.5rem;
    padding: 0.25rem 0.25rem 0.4rem;
    overflow-y: auto;
  }
  li {
    display: flex;
    max-width: min(20rem, 100%);
    border-radius: 1rem;
    background: var(--accent-soft);
    color: var(--accent);
    font-size: var(--text-xs);
    font-weight: 500;
  }
  button {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 0.3rem;
    height: 1.75rem;
    border-radius: 1rem;
  }
  .name {
    min-width: 0;
    padding-left: 0.65rem;
  }
  .name:last-child {
    padding-right: 0.75rem;
  }
  .remove {
    flex: 0 0 1.75rem;
  }
  span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
