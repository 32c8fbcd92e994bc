<script lang="ts">
  import Callout from '$lib/ui/shell/callout.svelte';
  import Icon from '$lib/ui/shell/icon.svelte';
  import Sheet from '$lib/ui/shell/sheet.svelte';
  import type { Conversation } from './conversation.svelte';
  import { PANELS, type PanelName } from './panels';

  type Props = { name: PanelName; conversation: Conversation; onclose: () => void };
  let { name, conversation, onclose }: Props = $props();
</script>

<Sheet head={PANELS[name].title} {onclose}>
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
