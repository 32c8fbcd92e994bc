<script lang="ts">
  import type { Marked } from '$lib/domain/library';

  let { pieces }: { pieces: Marked } = $props();
</script>

{#each pieces as { text, mark }, index (index)}{#if mark}<mark>{text}</mark>{:else}{text}{/if}{/each}
