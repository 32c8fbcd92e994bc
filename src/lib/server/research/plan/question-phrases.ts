import { lookUpCondition } from '../vocabulary/conditions';
import { hasDrugStem } from '../vocabulary/drugs';
import { indexForLookUp, readNames, readRows } from '../vocabulary/table';
import { isLink, textOf, touches, type Part } from './question-parts';
import { AUXILIARIES, CAUSING, FRAMES, LOOKS_LIKE_QUALIFIER, PASSIVE, STAGES } from './question-words';

const stages = indexForLookUp(readRows(STAGES).map(([names]) => readNames(names)));

/** Regroups the parts of a question where the sentence shows that a name is longer or shorter than it seemed. */
export function groupPhrases(text: string, parts: Part[]): Part[] {
  return joinLongerNames(text, markStages(text, markSubject(text, markVerb(text, parts))));
}

/** In "Can X assuage Y?" no known word links the two, so the word before Y must be the verb. */
function markVerb(text: string, parts: Part[]): Part[] {
  const opening = parts.findIndex((part) => part.kind === 'filler' && AUXILIARIES.has(part.key));
  if (opening < 0 || PASSIVE.test(text)) return parts;
  const at = parts.findIndex((part, index) => index > opening && (part.kind === 'unknown' || isLink(part)));
  const [before, run, after] = [parts[at - 1], parts[at], parts[at + 1]];
  if (!run || run.kind !== 'unknown' || (after && isLink(after))) return parts;
  if (FRAMES.makesCondition.test(textOf(text, run))) return parts;
  const words = textOf(text, run).split(' ');
  const verbFirst = before?.kind === 'drug';
  if (words.length === 1 ? !after : !verbFirst && after?.kind !== 'condition') return parts;
  if (words.length === 1) {
    const isVerb = verbFirst
      ? !FRAMES.makesDrug.test(textOf(text, run))
      : FRAMES.asksWhich.test(text) && after?.kind === 'condition';
    return isVerb ? replace(parts, at, at, { ...run, kind: 'verb' }) : parts;
  }
  const cut = verbFirst ? text.indexOf(' ', run.start) : text.lastIndexOf(' ', run.end - 1);
  const head: Part = { ...run, end: cut, kind: verbFirst ? 'verb' : 'unknown' };
  return replace(parts, at, at, head, { ...run, start: cut + 1, kind: verbFirst ? 'unknown' : 'verb' });
}

/** In "Can sleep deprivation treat depression?" all that stands before the verb is the treatment. */
function markSubject(text: string, parts: Part[]): Part[] {
  if (!AUXILIARIES.has(parts[0]?.key ?? '') || PASSIVE.test(text) || parts.some((part) => part.kind === 'drug'))
    return parts;
  const verb = parts.findIndex(isLink);
  const names = parts.slice(0, Math.max(verb, 0)).filter((part) => part.kind !== 'filler');
  const [first, last] = [names[0], names.at(-1)];
  if (!first || !last || !names.some((part) => part.kind === 'condition')) return parts;
  if (CAUSING.has(parts[verb]?.key ?? '')) return parts;
  if (!parts.slice(verb).some((part) => part.kind === 'condition')) return parts;
  const subject: Part = { kind: 'unknown', key: '', start: first.start, end: last.end };
  return replace(parts, parts.indexOf(first), parts.indexOf(last), subject);
}

function markStages(text: string, parts: Part[]): Part[] {
  return parts.map((part, at) => {
    const next = parts[at + 1];
    const qualifies = part.kind === 'unknown' && next?.kind === 'condition' && touches(text, part, next);
    const stage = qualifies ? stages.get(textOf(text, part)) : undefined;
    return stage ? { ...part, kind: 'focus', concept: stage.concept } : part;
  });
}

/** "Radiation dermatitis" is not dermatitis, and "vitamin D analogues" are not vitamin D. */
function joinLongerNames(text: string, parts: Part[]): Part[] {
  const hasDrug = parts.some((part) => part.kind === 'drug');
  const joined: Part[] = [];
  for (const part of parts) {
    const last = joined.findLast((other) => other.kind !== 'filler' || !/^(?:of|the)$/.test(other.key));
    const drugIsElsewhere = hasDrug || joined.some(isLink);
    const whole = last && (joinPair(text, last, part, drugIsElsewhere) ?? joinSite(text, last, part));
    if (whole) joined.splice(joined.indexOf(last), Infinity, whole);
    else joined.push(part);
  }
  return joined;
}

function joinPair(text: string, first: Part, second: Part, drugIsElsewhere: boolean): Part | undefined {
  if (!touches(text, first, second)) return undefined;
  const [left, right] = [textOf(text, first), textOf(text, second)];
  const as = (kind: Part['kind']): Part => ({ kind, key: '', start: first.start, end: second.end });
  switch (`${first.kind} ${second.kind}`) {
    case 'unknown condition': {
      const narrows = drugIsElsewhere || LOOKS_LIKE_QUALIFIER.test(left) || text[first.end] === '-';
      return narrows && !hasDrugStem(left.toLowerCase()) ? as('condition') : undefined;
    }
    case 'condition unknown':
      // After a loose name, as in "sleep paralysis", the next word is the disease.
      return FRAMES.extendsCondition.test(right) || (drugIsElsewhere && FRAMES.looseName.test(left))
        ? as('condition')
        : undefined;
    case 'condition condition':
      return !first.concept || FRAMES.looseName.test(left) ? as('condition') : undefined;
    case 'drug unknown':
      if (FRAMES.makesCondition.test(right)) return as('condition');
      return FRAMES.makesDrug.test(right) ? as('drug') : undefined;
    default:
      return undefined;
  }
}

/** "Cancer of the pancreas" is pancreas cancer, not cancer. */
function joinSite(text: string, first: Part, second: Part): Part | undefined {
  if (first.kind !== 'condition' || second.kind !== 'unknown') return undefined;
  if (!/^ of (?:the )?$/i.test(text.slice(first.end, second.start))) return undefined;
  const concept = lookUpCondition(`${textOf(text, second)} ${textOf(text, first)}`);
  return { kind: 'condition', concept, key: '', start: first.start, end: second.end };
}

function replace(parts: Part[], from: number, to: number, ...others: Part[]): Part[] {
  return [...parts.slice(0, from), ...others, ...parts.slice(to + 1)];
}
