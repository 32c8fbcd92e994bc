import type { Citation } from '../report';

/** Looks are SVG attributes, never `style`, so that a drawing needs no inline CSS. */
export type Attributes = Record<string, string | number>;

export interface Shape {
  tag: 'g' | 'a' | 'rect' | 'circle' | 'line' | 'path' | 'text';
  attributes: Attributes;
  text?: string;
  children?: Shape[];
  /** Set on a mark that stands for a quote. The label says in words all that the mark shows. */
  opens?: { label: string; citation: Citation };
}

export interface Drawing {
  width: number;
  height: number;
  shapes: Shape[];
}

export interface Figure {
  id: string;
  title: string;
  caption: string;
  /** What it shows, for a reader who can't see it. */
  description: string;
  drawing: Drawing;
}

/** A band of a drawing, laid out from its own top. */
export type Band = Pick<Drawing, 'height' | 'shapes'>;

export type Ink =
  | 'text'
  | 'muted'
  | 'line'
  | 'line-strong'
  | 'surface'
  | 'sunken'
  | 'accent'
  | 'accent-soft'
  | 'good'
  | 'caution'
  | 'bad';

export const ink = (name: Ink): string => `var(--${name})`;

/** Below this width, what stands side by side is stacked. */
export const NARROW = 560;
export const LINE_HEIGHT = 16;
export const FONT_SIZE = 12;
/** Text can't be measured on the server. This mean glyph width holds for the widest common interface fonts. */
const GLYPH_WIDTH = 0.58 * FONT_SIZE;

export const MUTED = { fill: ink('muted') };
export const BOLD = { 'font-weight': 600 };
export const CENTRED = { 'text-anchor': 'middle' };
export const RIGHT = { 'text-anchor': 'end' };

export function shape(tag: Shape['tag'], attributes: Attributes, children?: Shape[]): Shape {
  const rounded = Object.entries(attributes).map(([name, value]) => [
    name,
    typeof value === 'number' ? Math.round(value * 100) / 100 : value,
  ]);
  return { tag, attributes: Object.fromEntries(rounded), ...(children && { children }) };
}

/** A line of text whose top is at `top`. */
export function text(words: string, x: number, top: number, look: Attributes = {}): Shape {
  return { ...shape('text', { x, y: top + FONT_SIZE, ...look }), text: words };
}

export function textLines(lines: string[], x: number, top: number, look: Attributes = {}): Shape[] {
  return lines.map((words, at) => text(words, x, top + at * LINE_HEIGHT, look));
}

export function line(x1: number, y1: number, x2: number, y2: number, colour: Ink, look: Attributes = {}): Shape {
  return shape('line', { x1, y1, x2, y2, stroke: ink(colour), ...look });
}

/** Makes the whole of a mark's box answer to a pointer, and not only its ink. */
export function target(x: number, y: number, width: number, height: number): Shape {
  return shape('rect', { class: 'target', x, y, width, height, rx: 6, fill: 'transparent' });
}

export function mark(label: string, citation: Citation, children: Shape[]): Shape {
  return { ...shape('g', {}, children), opens: { label, citation } };
}

export const gap = (height: number): Band => ({ height, shapes: [] });

export function paragraph(words: string, width: number, look: Attributes = {}): Band {
  const lines = wrap(words, look['font-weight'] ? width * 0.92 : width, 6);
  return { height: lines.length * LINE_HEIGHT + 4, shapes: textLines(lines, 0, 0, look) };
}

export function stack(bands: Band[]): Band {
  let height = 0;
  const shapes: Shape[] = [];
  for (const band of bands) {
    if (band.shapes.length) shapes.push(shape('g', { transform: `translate(0 ${Math.round(height)})` }, band.shapes));
    height += band.height;
  }
  return { height: Math.ceil(height), shapes };
}

export const widthOf = (words: string): number => words.length * GLYPH_WIDTH;

/** Breaks text into lines that fit. What is left after the last line gives way to an ellipsis. */
export function wrap(words: string, width: number, mostLines: number): string[] {
  const room = Math.max(4, Math.floor(width / GLYPH_WIDTH));
  const lines: string[] = [];
  let rest = words.replace(/\s+/g, ' ').trim();
  while (rest.length > room && lines.length < mostLines - 1) {
    const cut = Math.max(rest.lastIndexOf(' ', room), rest.lastIndexOf('-', room - 1)) + 1 || room;
    lines.push(rest.slice(0, cut).trim());
    rest = rest.slice(cut);
  }
  return [...lines, rest.length > room ? `${rest.slice(0, room - 1).trim()}…` : rest].filter(Boolean);
}

export function marksOf(shapes: Shape[]): Shape[] {
  return shapes.flatMap((each) => (each.opens ? [each] : marksOf(each.children ?? [])));
}
