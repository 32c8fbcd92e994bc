import type { Citation } from '../report';
import { FONT_SIZE, ink, type Attributes, type Figure, type Ink, type Shape } from './drawing';

/** The page's own colours, light and dark, for a document that lacks its style sheet. */
const INKS: Record<Ink, [light: string, dark: string]> = {
  text: ['#18211f', '#e6ebe9'],
  muted: ['#58635f', '#9faba7'],
  line: ['#e2e4dd', '#2c3432'],
  'line-strong': ['#c3c8c0', '#47524f'],
  surface: ['#ffffff', '#191e1d'],
  sunken: ['#f0f1ec', '#232a28'],
  accent: ['#0d6e66', '#62d0c3'],
  'accent-soft': ['#e0f1ee', '#16332f'],
  good: ['#166b35', '#7dd99b'],
  caution: ['#805000', '#efc26b'],
  bad: ['#ab2a24', '#f9a09a'],
};

/** All that `figureToSvg` needs. The theme follows the document's `color-scheme`. */
export const FIGURE_CSS = `.drawing{max-width:100%;height:auto;overflow:visible;${Object.entries(INKS)
  .map(([name, [light, dark]]) => `--${name}:light-dark(${light},${dark})`)
  .join(';')}}`;

export function rootAttributes({ title, drawing: { width, height } }: Figure): Attributes {
  const size = { width, height, viewBox: `0 0 ${width} ${height}` };
  return { class: 'drawing', role: 'group', 'aria-label': title, ...size, fill: ink('text'), 'font-size': FONT_SIZE };
}

type LinkTo = (citation: Citation) => string | undefined;

/** Markup that is safe to put in an HTML document. A mark shows its quote as a tooltip, and links where `linkTo` says. */
export function figureToSvg(figure: Figure, linkTo?: LinkTo): string {
  const about = element('title', {}, escaped(figure.title)) + element('desc', {}, escaped(figure.description));
  const shapes = figure.drawing.shapes.map((shape) => markup(shape, linkTo));
  return element('svg', rootAttributes(figure), about + shapes.join(''));
}

function markup({ tag, attributes, text = '', children = [], opens }: Shape, linkTo?: LinkTo): string {
  const content = escaped(text) + children.map((child) => markup(child, linkTo)).join('');
  if (!opens) return element(tag, attributes, content);
  const titled = element('title', {}, escaped(`${opens.label}: “${opens.citation.quote}”`)) + content;
  const href = linkTo?.(opens.citation);
  return href ? element('a', { ...attributes, href }, titled) : element(tag, { ...attributes, role: 'img' }, titled);
}

function element(tag: string, attributes: Attributes, content: string): string {
  const pairs = Object.entries(attributes).map(([name, value]) => ` ${name}="${escaped(String(value))}"`);
  return `<${tag}${pairs.join('')}>${content}</${tag}>`;
}

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
