<script lang="ts">
  import { marksOf, type Figure } from '$lib/domain/figures/drawing';
  import { rootAttributes } from '$lib/domain/figures/svg';
  import type { Citation } from '$lib/domain/report';
  import Shapes from './shapes.svelte';

  const STEPS: Record<string, number> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

  let { figure, open }: { figure: Figure; open: (citation: Citation) => void } = $props();
  const marks = $derived(marksOf(figure.drawing.shapes));
  let current = $state(0);

  /** A figure is one stop for the Tab key, however many marks it has. */
  function move(event: KeyboardEvent & { currentTarget: SVGElement }) {
    const elements = [...event.currentTarget.querySelectorAll<SVGElement>('[role=button]')];
    const at = elements.indexOf(event.target as SVGElement);
    const step = STEPS[event.key];
    if (!step || at < 0 || event.altKey || event.metaKey) return;
    event.preventDefault();
    current = (at + step + elements.length) % elements.length;
    elements[current]?.focus();
  }
</script>

<figure>
  <h4>{figure.title}</h4>
  <svg {...rootAttributes(figure)} onkeydown={move}>
    <desc>{figure.description}</desc>
    <Shapes shapes={figure.drawing.shapes} tabStop={marks[current] ?? marks[0]} {open} />
  </svg>
  <figcaption>{figure.caption}</figcaption>
</figure>

<style>
  figure {
    display: grid;
    gap: 0.75rem;
    margin-top: 0.75rem;
    padding: 1rem var(--figure-padding);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
  }
  svg {
    width: 100%;
    height: auto;
    overflow: visible;
  }
  figcaption {
    color: var(--muted);
    font-size: var(--text-xs);
    line-height: 1.5;
  }
</style>
