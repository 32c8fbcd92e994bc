<script lang="ts">
  import { onMount } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import Icon from './icon.svelte';

  const systemIsDark = new MediaQuery('prefers-color-scheme: dark');
  let chosen = $state<string>();
  const dark = $derived(chosen ? chosen === 'dark' : systemIsDark.current);

  onMount(() => (chosen = document.documentElement.dataset.theme));

  function toggle() {
    chosen = dark ? 'light' : 'dark';
    document.documentElement.dataset.theme = chosen;
    try {
      localStorage.setItem('theme', chosen);
    } catch {
      // Storage is blocked: the choice lasts until the page is reloaded.
    }
  }
</script>

<button class="button round" aria-label="Switch to the {dark ? 'light' : 'dark'} theme" onclick={toggle}>
  <Icon name={dark ? 'sun' : 'moon'} size={17} />
</button>
