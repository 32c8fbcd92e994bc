import { capitalised, counted } from '../words';
import type { Appraised } from '../evidence';
import { DESIGN_LABELS, STANCE_LABELS } from '../labels';
import type { Axis } from './axis';
import { BOLD, CENTRED, ink, line, LINE_HEIGHT, mark, MUTED, NARROW, RIGHT, shape, target, text } from './drawing';
import { textLines, wrap, type Band, type Ink, type Shape } from './drawing';
import type { Pool, Result } from './pools';
import type { Estimate } from './random-effects';
import { STANCE_INKS, standingOf, studyName } from './studies';

const PADDING = 7;
const NUMBERS_WIDTH = 118;
const PLOT_HEIGHT = 2 * LINE_HEIGHT;

interface Row {
  heading: string;
  details: string;
  estimate: Estimate;
  colour: Ink;
  symbol: (place: (value: number) => number, y: number) => Shape[];
}

export function resultLabel({ study, effect }: Result): string {
  return `${outcomeOf(effect.outcome)}: ${inWords(effect)}. ${accountOf(study)}`;
}

export function pooledLabel({ members, pooled }: Pool): string {
  const spread = `I² ${Math.round(pooled.iSquared)}%`;
  return `Exploratory pool of ${counted(members.length, 'trial')}: ${inWords(rounded(pooled))}, ${spread}`;
}

export function resultRow(result: Result, axis: Axis, width: number): Band {
  const { study, effect } = result;
  const colour = STANCE_INKS[study.appraisal.stance];
  const level = effect.level === 95 ? '' : `, ${effect.level}% interval`;
  const { height, shapes } = row(axis, width, {
    heading: outcomeOf(effect.outcome),
    details: `${accountOf(study)}${level}`,
    estimate: effect,
    colour,
    symbol: (place, y) => [
      line(place(effect.low), y, place(effect.high), y, colour, { 'stroke-width': 2 }),
      shape('rect', { x: place(effect.value) - 4, y: y - 4, width: 8, height: 8, fill: ink(colour) }),
      ...(axis.place(effect.low) < 0 ? [arrowhead(place(effect.low), y, 6, colour)] : []),
      ...(axis.place(effect.high) > 1 ? [arrowhead(place(effect.high), y, -6, colour)] : []),
    ],
  });
  const citation = { evidenceId: study.id, quote: effect.quote };
  return { height, shapes: [mark(resultLabel(result), citation, [target(-4, 0, width + 8, height), ...shapes])] };
}

export function pooledRow(pool: Pool, axis: Axis, width: number): Band {
  const { low, value, high, iSquared } = pool.pooled;
  const { height, shapes } = row(axis, width, {
    heading: `The ${pool.members.length} trials above, pooled`,
    details: `Exploratory · random effects, I² ${Math.round(iSquared)}%`,
    estimate: rounded(pool.pooled),
    colour: 'text',
    symbol: (place, y) => {
      const [left, middle, right] = [low, value, high].map((each) => place(each).toFixed(1));
      return [shape('path', { d: `M${left} ${y}L${middle} ${y - 7}L${right} ${y}L${middle} ${y + 7}Z` })];
    },
  });
  const ground = shape('rect', { x: -4, y: 0, width: width + 8, height, rx: 6, fill: ink('sunken') });
  return { height, shapes: [shape('g', { role: 'img', 'aria-label': pooledLabel(pool) }, [ground, ...shapes])] };
}

export function axisBand(axis: Axis, width: number): Band {
  const place = placer(axis, width);
  const ticks = axis.ticks.flatMap((tick) => [
    line(place(tick), 0, place(tick), 5, 'muted'),
    text(signed(String(tick)), place(tick), 6, { ...MUTED, ...CENTRED }),
  ]);
  const [from, to] = plotSpan(width);
  return { height: 24, shapes: [shape('g', { 'aria-hidden': 'true' }, [line(from, 0, to, 0, 'muted'), ...ticks])] };
}

function row(axis: Axis, width: number, { heading, details, estimate, colour, symbol }: Row): Band {
  const stacked = width < NARROW;
  const room = stacked ? width : plotSpan(width)[0] - 12;
  const [headings, facts] = [wrap(heading, room, 4), wrap(details, room, 4)];
  const words = (headings.length + facts.length) * LINE_HEIGHT;
  const height = words + (stacked ? PLOT_HEIGHT + 2 : 0) + 2 * PADDING;
  const y = stacked ? height - PADDING - PLOT_HEIGHT / 2 : height / 2;
  const place = placer(axis, width);
  const [value, low, high] = printed(estimate);
  return {
    height,
    shapes: [
      line(0, 0, width, 0, 'line'),
      ...textLines(headings, 0, PADDING),
      ...textLines(facts, 0, PADDING + headings.length * LINE_HEIGHT, MUTED),
      line(place(axis.none), stacked ? y - 13 : 0, place(axis.none), height, 'muted'),
      ...symbol(place, y),
      text(`${estimate.measure} ${value}`, width, y - LINE_HEIGHT, { ...RIGHT, ...BOLD, fill: ink(colour) }),
      text(`${low} to ${high}`, width, y, { ...RIGHT, ...MUTED }),
    ],
  };
}

/** Leaves out the study's size, since an estimate may rest on only part of it. */
function accountOf(study: Appraised): string {
  const { design, stance } = study.appraisal;
  const found = `${DESIGN_LABELS[design]} that found ${STANCE_LABELS[stance].toLowerCase()}`;
  return `${studyName(study)} · ${[found, ...standingOf(study)].join(', ')}`;
}

function plotSpan(width: number): [from: number, to: number] {
  return [width < NARROW ? 14 : Math.round(width * 0.5), width - NUMBERS_WIDTH];
}

function placer(axis: Axis, width: number): (value: number) => number {
  const [from, to] = plotSpan(width);
  return (value) => from + (to - from) * Math.min(1, Math.max(0, axis.place(value)));
}

function arrowhead(x: number, y: number, back: number, colour: Ink): Shape {
  return shape('path', { d: `M${x - back / 2} ${y}l${1.5 * back} -5v10Z`, fill: ink(colour) });
}

function inWords(estimate: Estimate): string {
  const [value, low, high] = printed(estimate);
  return `${estimate.measure} ${value}, ${estimate.level}% interval ${low} to ${high}`;
}

/** Restores the trailing zeros that a number loses: 0.69 to 0.90. */
function printed({ value, low, high }: Estimate): string[] {
  const decimals = Math.max(...[value, low, high].map((each) => String(each).split('.')[1]?.length ?? 0));
  return [value, low, high].map((each) => signed(each.toFixed(Math.min(decimals, 5))));
}

function rounded({ measure, level, value, low, high }: Estimate): Estimate {
  const round = (each: number): number => Number(Math.abs(each) < 0.05 ? each.toPrecision(1) : each.toFixed(2));
  return { measure, level, value: round(value), low: round(low), high: round(high) };
}

const signed = (number: string): string => number.replace('-', '−');
const outcomeOf = (outcome: string): string => capitalised(outcome) || 'Outcome as in the quote';
