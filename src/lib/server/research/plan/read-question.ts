import type { Concept, Topic } from '$lib/domain/topic';
import { isSymptom, isWithin } from '../vocabulary/conditions';
import { hasDrugStem } from '../vocabulary/drugs';
import { splitQuestion, type Part } from './question-parts';
import { assignRoles, type Role } from './question-roles';
import { CAUSING, DOSING, FRAMES, LOOKS_LIKE_CONDITION, PREVENTING, TREATING } from './question-words';

/** `note` says what the question asked that the research will not answer. */
export type Reading = { topic: Topic; note?: string } | { reply: string };

const LONGEST_QUESTION = 1000;
const COMPOUND = /^[ -](?:(?:related|associated|induced) )?$/i;
export const HOW_TO_ASK =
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

export function asksHarmOrDose(question: string): boolean {
  const text = tidy(question);
  return caveats(text, splitQuestion(text), { intent: 'treat' }).some(Boolean);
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
    parts.some((part) => part.kind === 'drug' || part.kind === 'condition') ||
    // Bacon is cured and wood is treated, too.
    (parts.some((part) => TREATING.has(part.key)) && !/^how (?:to|do (?:i|you))\b/i.test(text)) ||
    names.some(({ name }) => hasDrugStem(name.toLowerCase()) || LOOKS_LIKE_CONDITION.test(name)) ||
    /\bwhat else\b.{1,60}\bused for\b|\bother (?:uses|indications)\b/i.test(text)
  );
}

function replyTo(text: string): string {
  if (/^(?:many |ok |okay |great,? )?(?:thanks?|thx|cheers)\b/i.test(text)) return `You're welcome. ${HOW_TO_ASK}`;
  if (/^(?:hi|hello|hey|good (?:morning|afternoon|evening))\b/i.test(text)) return `Hello. ${WHAT_I_DO} ${HOW_TO_ASK}`;
  if (
    /^help\W*$|\brepurposing\W*$|\bexamples?\b|\b(?:who|what) (?:are|can|do) you\b|\bhow (?:does this|do you) work\b/i.test(
      text,
    )
  ) {
    return `${WHAT_I_DO} ${HOW_TO_ASK}`;
  }
  return `I couldn't find a drug or a condition in that. ${HOW_TO_ASK}`;
}

function chooseCondition(text: string, roles: Role[]): { condition?: Concept; focus?: Concept; others: Concept[] } {
  const [first, ...rest] = distinct(roles.filter((role) => role.kind === 'condition'));
  const group = roles.find((role) => role.kind === 'focus')?.concept;
  if (!first) return { focus: group, others: [] };
  const gapBefore = (at: number): string => text.slice((rest[at - 1] ?? first).end, rest[at]?.start);
  const at = rest.findIndex(
    (_, index) => FRAMES.narrowsBetween.test(gapBefore(index)) || COMPOUND.test(gapBefore(index)),
  );
  const others = rest.filter((_, index) => index !== at).map((role) => role.concept);
  const [a, b] = [first.concept, rest[at]?.concept];
  if (!b) return { condition: a, focus: group, others };
  if (isWithin(b.name, a.name)) return { condition: b, focus: group, others };
  const [complaint, setting] = at === 0 && COMPOUND.test(gapBefore(at)) ? [b, a] : [a, b];
  // Fatigue is part of long COVID, but to ease pain in cancer is not to treat the cancer.
  const isPartOfIt = isSymptom(complaint.name) && !isSymptom(setting.name) && !isWithin(setting.name, 'cancer');
  return isPartOfIt
    ? { condition: setting, focus: complaint, others }
    : { condition: complaint, focus: setting, others };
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
      (part, at) =>
        CAUSING.has(part.key) &&
        !(part.key === 'caused' && parts[at - 1]?.kind === 'condition') &&
        parts[at - 1]?.key !== 'all',
    ) ||
    /\bside[ -]effects?\b|\bincreases? (?:\S+ ){0,3}risk\b|\bleads? to\b|\b(?:do|does|can|will|could) (?!you\b).{1,40}\bgive (?:you|me)\b/i.test(
      text,
    );
  const asksDose =
    /\bhow (?:much|many)\b.{0,60}\b(?:take|give|need)/i.test(text) ||
    (parts.some((part) => DOSING.has(part.key)) &&
      /\bdos(?:age|ing)\b|(?<!(?:low|high|single)[ -])\bdoses?\b/i.test(text));
  return [
    asksHarm ? `This does not assess causes, side effects or safety. It looks at ${answered}.` : '',
    asksDose ? `This gives no advice on doses: ask a doctor or pharmacist. It looks at ${answered}.` : '',
  ];
}
