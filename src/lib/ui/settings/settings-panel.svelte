<script lang="ts">
  import { fetchModels } from '$lib/ui/chat/api';
  import { failureOf } from '$lib/ui/shell/request';
  import Callout from '$lib/ui/shell/callout.svelte';
  import Icon from '$lib/ui/shell/icon.svelte';
  import { modelSettings } from './model-settings.svelte';
  import SettingsForm from './settings-form.svelte';

  let { close }: { close: () => void } = $props();
  let loading = $state.raw(fetchModels());
</script>

{#await loading}
  <p class="form-row form-note" role="status"><Icon name="spinner" />Loading…</p>
{:then info}
  <SettingsForm {info} saved={modelSettings.choices} onsave={(choices) => (modelSettings.save(choices), close())} />
{:catch error}
  <Callout tone="bad" icon="alert">
    <p role="alert">{failureOf(error).message}</p>
    <button class="button" onclick={() => (loading = fetchModels())}><Icon name="retry" />Try again</button>
  </Callout>
{/await}
