import { GERUND, NOUN } from './actions';
import type { Mention } from './passages';

export const ADVERB = '(?:(?!only|rarely|hardly|poorly)[a-z]+ly|also|further|then|thus|thereby|both|in part|in turn)';
export const AUXILIARY = `(?:(?:${ADVERB}|can|could|may|might|(?:is|are|was|were|has been|have been) (?:shown|found|known|reported|thought|believed|able|proposed) to|appears? to|seems? to) ){0,3}`;
const AMOUNT = '(?:expressions?|activity|activation|levels?|phosphorylation|production|release|secretion|signall?ing)';
const PLACE =
  '(?:the|both|of|to|on|at|in|its|protein|mrna|hippocampal|cortical|prefrontal|neuronal|synaptic|hepatic|cardiac|renal|brain|central|peripheral|serum|plasma|cellular|intracellular|endothelial|microglial|systemic|chronic|viral|human|host|enzyme|phosphorylated|excessive|postsynaptic|presynaptic)';
const HEAD = `(?: (?:${AMOUNT}|pathways?|axis|ion channels?)){0,2}`;
/** What may stand between a verb and the mechanism that is its object, earlier members of a list included. */
export const TO_OBJECT = `(?:(?:${PLACE}|${AMOUNT}|[^ ]{1,20}-induced) ){0,5}(?:Ⓜ${HEAD}(?:, and |, | and |/|-)(?:the )?){0,4}(?:[a-z]{2,5}\\d[/-])?`;
/** What may follow a mechanism that is a subject. */
export const SUBJECT_TAIL = `(?:[/-]Ⓜ){0,3}${HEAD}(?:(?:,| and|, and) Ⓜ){0,3}`;
/** The opening of a list of the ways in which something acts, up to any of its members. */
export const AMONG_WAYS = `(?:effects|mechanisms|actions|targets|properties|pathways|processes),? (?:including|such as) (?:[^,;]{1,40}, ){0,4}(?:[^,;]{1,40} (?=and ))?(?:and )?(?:the )?`;
/** What leads from an effect to the mechanism that brings it about. */
export const MEANS = `(?:via|through|by(?= (?:the )?(?:${GERUND}|${NOUN}) )|requires?|(?:is|are|was|were|be) (?:${ADVERB} )?(?:mediated|dependent) (?:${ADVERB} )?(?:by|through|via|on)|depends? on) (?:the |an? )?(?:(?:${GERUND}|${NOUN}) )?${TO_OBJECT}`;

const NEGATION =
  /\b(?:not|no|never|neither|nor|none|cannot|without|fail\w*|unable|unlike|lack\w*|independent\w*|rather than|instead of|unlikely)\b|n't/;
const HEDGE =
  /\b(?:may|might|could|possibl[ey]|potentially|putative\w*|presum\w+|probably|likely|thought|believed|proposed|appears?|seems?|suggested)\b/;
const CLAUSE_BREAK = /;|\b(?:but|whereas|while|although|however)\b/;

/** A shape of words on either side of a mechanism. Named groups carry what it found. */
export interface Frame {
  before: RegExp;
  after: RegExp;
}

export interface Relation {
  relation: string;
  /** How much the wording says for a causal tie. */
  strength: number;
}

export interface Reading {
  groups: Partial<Record<string, string>>;
  hedged: boolean;
  negated: boolean;
}

export function frame(before: string, after = ''): Frame {
  return { before: new RegExp(before && `(?:${before})$`), after: new RegExp(`^(?:${after})`) };
}

export function readFrame({ before, after }: Frame, mention: Mention): Reading | undefined {
  const right = after.exec(mention.after);
  const left = right && before.exec(mention.before);
  if (!left || !right) return undefined;
  const opening = mention.before
    .slice(0, mention.before.length - left[0].length)
    .split(CLAUSE_BREAK)
    .at(-1);
  const words = `${left[0]} ${right[0]}`;
  return {
    groups: { ...left.groups, ...right.groups },
    hedged: HEDGE.test(`${opening}${words}`),
    negated: NEGATION.test(`${opening}${words}`.replace(/not only/g, '')),
  };
}

/** The first of the frames that the sentence fits and affirms. */
export function firstAffirmed<T extends Frame>(frames: T[], mention: Mention): (Reading & { frame: T }) | undefined {
  for (const candidate of frames) {
    const reading = readFrame(candidate, mention);
    if (reading && !reading.negated) return { ...reading, frame: candidate };
  }
  return undefined;
}
