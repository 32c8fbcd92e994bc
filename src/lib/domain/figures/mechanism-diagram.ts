import { capitalised } from '../words';
import type { Evidence } from '../evidence';
import type { Citation, Hypothesis } from '../report';
import { BOLD, CENTRED, gap, ink, line, LINE_HEIGHT, mark, MUTED, NARROW, paragraph, shape } from './drawing';
import { stack, target, text, textLines, widthOf, wrap, type Band, type Figure, type Shape } from './drawing';
import { standingOf, studyName } from './studies';

type Link = Hypothesis['links'][number];
/** Names the record behind a citation. */
type Name = (citation: Citation) => string;

const MOST_CHAINS = 4;
const PADDING = 8;
const CHIP_HEIGHT = 24;
const CHIPS_LEFT = 68;
const PUBMED = 'https://pubmed.ncbi.nlm.nih.gov/';
const LINKED = { fill: ink('accent') };

export function mechanismDiagram(hypotheses: Hypothesis[], evidence: Evidence[], width: number): Figure | undefined {
  const chains = hypotheses.filter(({ links }) => links.length).slice(0, MOST_CHAINS);
  if (!chains.length) return undefined;
  const name: Name = ({ evidenceId }) => {
    const record = evidence.find(({ id }) => id === evidenceId);
    const standing = record && standingOf(record).join('; ');
    return record ? studyName(record) + (standing && ` (${standing})`) : evidenceId;
  };
  const bands = chains.flatMap((chain, at) => [
    ...(at ? [gap(10), { height: 14, shapes: [line(0, 0, width, 0, 'line')] }] : []),
    paragraph(headingOf(chain), width, { ...BOLD, ...(chain.untested && { fill: ink('caution') }) }),
    gap(4),
    width < NARROW || chain.links.length > 3 ? downwards(chain, name, width) : across(chain, name, width),
    gap(10),
    chips('Support', chain.supporting, name, width),
    chips('Against', chain.contradicting, name, width),
    nextSearch(chain.nextSearch, width),
  ]);
  const dashes = chains.some(({ untested }) => untested)
    ? ' A dashed chain is untested: it joins separate studies, and no record here follows it from end to end.'
    : '';
  return {
    id: 'mechanisms',
    title: 'Proposed mechanisms',
    caption: `Each arrow rests on a quote of its own. A mechanism is a proposal, not evidence of benefit.${dashes}`,
    description: chains.map((chain) => `${headingOf(chain)}: ${chain.links.map(sentenceOf).join('; ')}.`).join(' '),
    drawing: { width, ...stack(bands) },
  };
}

const headingOf = ({ target, untested }: Hypothesis): string => `Through ${target}${untested ? ' (untested)' : ''}`;
const sentenceOf = ({ from, relation, to }: Link): string => `${capitalised(from)} ${relation} ${to}`;
const stopsOf = ({ links }: Hypothesis): string[] =>
  links.flatMap(({ from, to }, at) => (at ? [to] : [from, to])).map(capitalised);

function across(chain: Hypothesis, name: Name, width: number): Band {
  const stops = stopsOf(chain);
  const box = Math.min(136, width / (stops.length + chain.links.length) + 8);
  const span = (width - box * stops.length) / chain.links.length;
  const labels = stops.map((stop) => wrap(stop, box - 6, 5));
  const links = chain.links.map((link) => ({
    link,
    above: wrap(link.relation, span - 4, 8),
    below: wrap(name(link.citation), span - 4, 5),
  }));
  const tallest = Math.max(...labels.map(({ length }) => length)) * LINE_HEIGHT + 2 * PADDING;
  const reach = (side: 'above' | 'below'): number =>
    Math.max(tallest / 2, ...links.map((each) => each[side].length * LINE_HEIGHT + PADDING));
  const y = reach('above');
  const height = y + reach('below');
  const arrows = links.map(({ link, above, below }, at) => {
    const x = box + at * (box + span);
    return linkMark(link, name, [
      target(x + 2, 0, span - 4, height),
      ...textLines(above, x + span / 2, y - 5 - above.length * LINE_HEIGHT, CENTRED),
      line(x + 5, y, x + span - 10, y, 'accent', strokeOf(chain)),
      shape('path', { d: `M${Math.round(x + span - 4)} ${y}l-8 -4.5v9Z`, ...LINKED }),
      ...textLines(below, x + span / 2, y + 5, { ...CENTRED, ...LINKED }),
    ]);
  });
  const boxes = labels.flatMap((lines, at) => stop(lines, at * (box + span), y - tallest / 2, box, tallest));
  return { height, shapes: [...boxes, ...arrows] };
}

function downwards(chain: Hypothesis, name: Name, width: number): Band {
  const bands = stopsOf(chain).flatMap((label, at): Band[] => {
    const lines = wrap(label, width - 2 * PADDING, 3);
    const height = lines.length * LINE_HEIGHT + 2 * PADDING;
    const box = { height, shapes: stop(lines, 0, 0, width, height) };
    const link = chain.links[at];
    if (!link) return [box];
    const [relation, source] = [wrap(link.relation, width - 48, 4), wrap(name(link.citation), width - 48, 3)];
    const length = (relation.length + source.length) * LINE_HEIGHT + 2 * PADDING;
    const arrow = linkMark(link, name, [
      target(0, 2, width, length - 4),
      line(24, 4, 24, length - 10, 'accent', strokeOf(chain)),
      shape('path', { d: `M24 ${length - 3}l-4.5 -8h9Z`, ...LINKED }),
      ...textLines(relation, 42, PADDING),
      ...textLines(source, 42, PADDING + relation.length * LINE_HEIGHT, LINKED),
    ]);
    return [box, { height: length, shapes: [arrow] }];
  });
  return stack(bands);
}

function strokeOf({ untested }: Hypothesis): Record<string, string | number> {
  return { 'stroke-width': 1.75, ...(untested && { 'stroke-dasharray': '5 4' }) };
}

function linkMark(link: Link, name: Name, shapes: Shape[]): Shape {
  return mark(`${sentenceOf(link)}. ${name(link.citation)}`, link.citation, shapes);
}

function stop(lines: string[], x: number, y: number, width: number, height: number): Shape[] {
  return [
    shape('rect', { x, y, width, height, rx: 8, fill: ink('sunken'), stroke: ink('line-strong') }),
    ...textLines(lines, x + width / 2, y + (height - lines.length * LINE_HEIGHT) / 2, CENTRED),
  ];
}

function chips(heading: string, citations: Citation[], name: Name, width: number): Band {
  const shapes = [text(heading, 0, 4, MUTED)];
  if (!citations.length) shapes.push(text('Nothing in the records found', CHIPS_LEFT, 4, MUTED));
  let [x, y] = [CHIPS_LEFT, 0];
  for (const citation of citations) {
    const [label = ''] = wrap(name(citation), width - CHIPS_LEFT - 12, 1);
    const box = { width: widthOf(label) + 12, height: CHIP_HEIGHT };
    if (x > CHIPS_LEFT && x + box.width > width) [x, y] = [CHIPS_LEFT, y + CHIP_HEIGHT + 4];
    shapes.push(
      mark(`${heading}: ${name(citation)}`, citation, [
        shape('rect', { class: 'target', x, y, ...box, rx: 7, fill: ink('accent-soft') }),
        text(label, x + box.width / 2, y + 4, { ...CENTRED, ...LINKED }),
      ]),
    );
    x += box.width + 4;
  }
  return { height: y + CHIP_HEIGHT + 4, shapes };
}

function nextSearch(query: string, width: number): Band {
  const lines = wrap(`Search PubMed for ${query}`, width - CHIPS_LEFT, 4);
  const link = {
    href: `${PUBMED}?${new URLSearchParams({ term: query })}`,
    target: '_blank',
    rel: 'noopener noreferrer',
    'aria-label': `Search PubMed for ${query}`,
  };
  const words = textLines(lines, CHIPS_LEFT, 4, { ...LINKED, 'text-decoration': 'underline' });
  return { height: lines.length * LINE_HEIGHT + 8, shapes: [text('Next', 0, 4, MUTED), shape('a', link, words)] };
}
