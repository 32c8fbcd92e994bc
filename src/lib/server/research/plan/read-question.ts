import type { Concept, Topic } from '$lib/domain/topic';
import { isSymptom, isWithin } from '../vocabulary/conditions';
import { hasDrugStem } from '../vocabulary/drugs';
import { splitQuestion, touches, type Part } from './question-parts';
import { assignRoles, type Role } from './question-roles';
import { CAUSING, DOSING, FRAMES, LOOKS_LIKE_CONDITION, PREVENTING, TREATING } from './question-words';

/** `note` says what the question asked that the research will not answer. */
export type Reading = { topic: Topic; note?: string } | { reply: string };

const LONGEST_QUESTION = 1000;
const HOW_TO_ASK =
  'Name a drug, a condition or both, as in "Can metformin treat Alzheimer\'s?", "What existing drugs might help long COVID fatigue?" or "What else could sildenafil be used for?"';
const WHAT_I_DO =
  'I search published studies and trials to see whether an existing drug could treat another condition.';

export function readQuestion(question: string): Reading {
  const text = tidy(question);
  const parts = splitQuestion(text);
  const roles = assignRoles(text, parts);
  if (!isMedical(text, parts, roles)) return { reply: replyTo(text) };

  const drugs = distinct(roles.filter((role) => role.kind === 'drug'));
  const { condition, focus, others } = chooseCondition(text, roles);
  const [drug, ...otherDrugs] = drugs.map((role) => role.concept);
  const topic: Topic = {
    ...(drug && { drug }),
    ...(condition && { condition }),
    intent: asksToPrevent(text, parts) ? 'prevent' : 'treat',
    ...(focus && { focus }),
  };
  const note = [leftOut(drug, otherDrugs), leftOut(condition, others), ...caveats(text, parts, topic)]
    .filter(Boolean)
    .join(' ');
  return note ? { topic, note } : { topic };
}

function tidy(question: string): string {
  return question
    .slice(0, LONGEST_QUESTION)
    .replace(/[‘’`´]/g, "'")
    .replace(/[™®]|\p{Cf}/gu, '')
    .normalize('NFKC')
    .replace(/(?<=[\w"] ?)\[[a-z/: ]{1,25}\]|<\/?[a-z][^<>]{0,80}>|https?:\/\/\S+/gi, ' ')
    .replace(/[‐-―]/g, '-')
    .replace(/[^\p{L}\p{N}\p{M}'.,;:?!/()+&-]+/gu, ' ')
    .trim()
    .slice(0, LONGEST_QUESTION);
}

function isMedical(text: string, parts: Part[], roles: Role[]): boolean {
  const names = roles.filter((role) => role.kind !== 'focus').map((role) => role.concept);
  if (!names.length) return false;
  return (
    parts.some((part) => part.kind === 'drug' || part.kind === 'condition' || TREATING.has(part.key)) ||
    names.some(({ name }) => hasDrugStem(name.toLowerCase()) || LOOKS_LIKE_CONDITION.test(name)) ||
    /\bwhat else\b.{1,60}\bused for\b|\bother (?:uses|indications)\b/i.test(text)
  );
}

function replyTo(text: string): string {
  if (/^(?:many |ok |okay |great,? )?(?:thanks?|thx|cheers)\b/i.test(text)) return `You're welcome. ${HOW_TO_ASK}`;
  if (/^(?:hi|hello|hey|good (?:morning|afternoon|evening))\b/i.test(text)) return `Hello. ${WHAT_I_DO} ${HOW_TO_ASK}`;
  if (/^help\W*$|\b(?:who|what) (?:are|can|do) you\b|\bhow (?:does this|do you) work\b/i.test(text)) {
    return `${WHAT_I_DO} ${HOW_TO_ASK}`;
  }
  return `I couldn't find a drug or a condition in that. ${HOW_TO_ASK}`;
}

function chooseCondition(text: string, roles: Role[]): { condition?: Concept; focus?: Concept; others: Concept[] } {
  const [first, second, ...rest] = distinct(roles.filter((role) => role.kind === 'condition'));
  const group = roles.find((role) => role.kind === 'focus')?.concept;
  if (!first || !second) return { condition: first?.concept, focus: group, others: [] };
  const others = rest.map((role) => role.concept);
  const between = text.slice(first.end, second.start);
  const [a, b] = [first.concept, second.concept];
  if (isWithin(b.name, a.name) && touches(text, first, second)) return { condition: b, focus: group, others };
  if (touches(text, first, second) || /^[ -](?:related|associated|induced) $/i.test(between)) {
    return { condition: a, focus: b, others };
  }
  if (FRAMES.narrowsBetween.test(between)) {
    // In "fatigue in long COVID" the disease is the condition; in "stroke in people with diabetes" it is the group.
    return isSymptom(a.name) && !isSymptom(b.name)
      ? { condition: b, focus: a, others }
      : { condition: a, focus: b, others };
  }
  return { condition: a, focus: group, others: [b, ...others] };
}

function distinct(roles: Role[]): Role[] {
  return roles.filter((role, at) => roles.findIndex((other) => other.concept.name === role.concept.name) === at);
}

function asksToPrevent(text: string, parts: Part[]): boolean {
  return (
    parts.some((part) => PREVENTING.has(part.key)) ||
    /\bprotect\w* (?:\w+ ){0,2}(?:against|from)\b|\b(?:reduc|lower|cut|decreas)\w* (?:\S+ ){0,4}(?:risk|chance|incidence)/i.test(
      text,
    )
  );
}

function leftOut(taken: Concept | undefined, others: Concept[]): string {
  if (!taken || !others.length) return '';
  const names = others.slice(0, 4).map((other) => other.name);
  const list = new Intl.ListFormat('en-GB').format(others.length > 4 ? [...names, 'the rest'] : names);
  return `This looks at ${taken.name} only; ask about ${list} separately.`;
}

function caveats(text: string, parts: Part[], { drug, condition, intent }: Topic): string[] {
  const subject = drug?.name ?? 'existing drugs';
  const answered = condition
    ? `whether ${subject} can ${intent} ${condition.name}`
    : `what else ${subject} might treat`;
  const asksHarm =
    parts.some(
      (part, at) => CAUSING.has(part.key) && !(part.key === 'caused' && parts[at - 1]?.kind === 'condition'),
    ) || /\bside[ -]effects?\b|\bincreases? (?:\S+ ){0,3}risk\b|\bleads? to\b|\bgives? (?:you|me)\b/i.test(text);
  const asksDose =
    /\bhow (?:much|many)\b.{0,60}\b(?:take|give|need)/i.test(text) ||
    (parts.some((part) => DOSING.has(part.key)) &&
      /\bdos(?:age|ing)\b|(?<!(?:low|high|single)[ -])\bdoses?\b/i.test(text));
  return [
    asksHarm ? `This does not assess causes, side effects or safety. It looks at ${answered}.` : '',
    asksDose ? `This gives no advice on doses: ask a doctor or pharmacist. It looks at ${answered}.` : '',
  ];
}
