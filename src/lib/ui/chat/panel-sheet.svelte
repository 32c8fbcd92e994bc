<script lang="ts">
  import Callout from '$lib/ui/shell/callout.svelte';
  import Icon from '$lib/ui/shell/icon.svelte';
  import type { Conversation } from './conversation.svelte';
  import { PANELS, type PanelName } from './panels';
  import Sheet from './sheet.svelte';

  type Props = { name: PanelName; conversation: Conversation; onclose: () => void };
  let { name, conversation, onclose }: Props = $props();
  const id = $props.id();
</script>

<Sheet labelledby={id} {onclose}>
  {#snippet bar()}<h2 {id}>{PANELS[name].title}</h2>{/snippet}
  {#snippet children(close)}
    {#await PANELS[name].load()}
      <p class="form-row form-note" role="status"><Icon name="spinner" />Loading…</p>
    {:then { default: Panel }}
      <Panel {conversation} {close} />
    {:catch}
      <Callout tone="bad" icon="alert" role="alert">
        This panel could not be loaded. Check your connection and reload the page.
      </Callout>
    {/await}
  {/snippet}
</Sheet>
