<script lang="ts">
  import { ICONS, type IconName } from './icons';

  let { name, size = 16 }: { name: IconName; size?: number } = $props();
</script>

<svg viewBox="0 0 24 24" width={size} height={size} class:spin={name === 'spinner'} aria-hidden="true">
  <path d={ICONS[name]} fill={name === 'stop' ? 'currentColor' : 'none'} />
</svg>

<style>
  svg {
    flex: none;
    align-self: center;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .spin {
    animation: spin 0.9s linear infinite;
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
</style>
