import type { Effect } from '../evidence';

const UNIT = '(hour|day|week|month|year)s?';
const TIME_POINT = new RegExp(String.raw`\b${UNIT} (\d+)\b|\b(\d+(?:[.·]\d+)?)[- ]${UNIT}\b`, 'g');
const FOLLOW_UP = new RegExp(String.raw`\b(?:median|mean)(?: follow-up)?(?: period| time)? of [\d.·]+ ${UNIT}`, 'g');
const FILLER = /\b(?:the|an?|composite|of|at|by|within|on|occurrence|incidence|(?<=for )worsening)\b/g;

/** Names whose meaning each trial defines for itself. */
const SELF_DEFINED =
  /\b(?:primary|secondary|outcomes?|end ?points?|events?|respon[a-z]+|remission|recovery|improve[a-z]*|progression|relapse|recurrence|(?<!heart |renal |kidney |liver )failure|success|cure|clearance|status|symptoms?|severity|deterioration|complications?|efficacy|mace)\b/;
const JOINED = /\b(?:or|composite|combined)\b/;
const OPENS_A_NAME = /(?:^|[.,;:(] ?|\b(?:the|an?|of|for|in|on|was|were|reduced|lowered|increased|lower|higher) )$/;
const CLOSES_A_NAME =
  /^(?:$|[.;:]| ?\(|,? (?:occurred|was|were|did|in|at|by|within|compared|than|between|defined|measured|assessed)\b)/;
const SCALE_NAME = /\b[A-Z]{3,}/;

/**
 * Equal for two effects only where both plainly measure the same thing in the same way at the same time. Undefined
 * where that can't be known, since a missed pool costs little and a wrong one is a false medical claim.
 */
export function outcomeKey({ measure, outcome, quote }: Effect, abstract: string): string | undefined {
  const name = outcome.toLowerCase().trim();
  const sentence = quote.toLowerCase();
  const parts = partsOf(name);
  if (!parts.length || parts.some((part) => SELF_DEFINED.test(part))) return undefined;
  if (parts.length === 1 && JOINED.test(quote.replaceAll('OR', '').toLowerCase())) return undefined;
  if (!standsWhole(name, sentence.includes(name) ? sentence : abstract.toLowerCase())) return undefined;
  // A difference has a unit, which only a named scale fixes.
  if (measure === 'MD' && !SCALE_NAME.test(outcome)) return undefined;

  const times = timePoints(`${name}; ${sentence}`);
  if (times.length > 1 || (measure !== 'HR' && !times.length)) return undefined;
  const variant = /\brate[ -]ratio|\birr\b|\bsub-?(?:distribution )?hazard|\bshr\b/.test(sentence);
  return JSON.stringify([measure, variant, parts, times]);
}

function partsOf(name: string): string[] {
  return name
    .replace(TIME_POINT, ' ')
    .replace(/isation/g, 'ization')
    .replace(/\b(?:mortality|deaths)\b/g, 'death')
    .replace(/\bdeath from any cause\b/g, 'all-cause death')
    .split(/,? or |, /)
    .map((part) => part.replace(FILLER, ' ').replace(/\s+/g, ' ').trim())
    .filter(Boolean)
    .sort();
}

/** "Death" cut out of "death from cancer" or "cardiovascular death" names another outcome. */
function standsWhole(name: string, passage: string): boolean {
  const at = passage.indexOf(name);
  if (at < 0) return false;
  const before = passage.slice(Math.max(0, at - 30), at).replace(TIME_POINT, 'the');
  return OPENS_A_NAME.test(before) && CLOSES_A_NAME.test(passage.slice(at + name.length));
}

function timePoints(words: string): string[] {
  const points = [...words.replace(FOLLOW_UP, '').matchAll(TIME_POINT)];
  return [
    ...new Set(points.map(([, unit, count, countFirst, unitLast]) => `${count ?? countFirst} ${unit ?? unitLast}`)),
  ];
}
