import { DESIGN_LABELS, SOURCE_LABELS } from './labels';
import type { Limits } from './limits';

/** A phrase for each limit that is set: "human studies", "2020 or later". */
export function describeLimits({
  sources,
  years,
  humansOnly,
  peerReviewedOnly,
  designs,
  attachedOnly,
}: Limits): string[] {
  const or = new Intl.ListFormat('en-GB', { type: 'disjunction' });
  const { from, to } = years ?? {};
  return [
    attachedOnly && 'the attached papers',
    sources && or.format(sources.map((name) => SOURCE_LABELS[name])),
    designs &&
      or.format(designs.map((design) => DESIGN_LABELS[design].toLowerCase().replace(/study$/, 'studie') + 's')),
    humansOnly && 'human studies',
    peerReviewedOnly && 'peer-reviewed papers',
    from && to ? `${from} to ${to}` : from ? `${from} or later` : to && `${to} or earlier`,
  ].filter((phrase) => typeof phrase === 'string');
}
