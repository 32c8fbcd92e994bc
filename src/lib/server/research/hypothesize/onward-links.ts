import { actionOf, conjugate, FINITE, GERUND, NOUN, ROLE } from './actions';
import { ADVERB, AUXILIARY, firstAffirmed, frame, SUBJECT_TAIL, TO_OBJECT, type Frame } from './grammar';
import { CONDITION, REMEDY, type Mention } from './passages';

export interface Relation {
  relation: string;
  /** How much the wording says for a causal tie. */
  strength: number;
}

type Rule = Frame & { verb: string; strength: number };
const rule = (verb: string, strength: number, before: string, after: string): Rule => ({
  ...frame(before, after),
  verb,
  strength,
});

const WORDS = (most: number): string =>
  String.raw`(?:(?!(?:which|that|who|whereas|while|but|although|when|because|is|are|was|were)\b)[^ ;:]{1,30} ){0,${most}}`;
const STATE =
  '(?:dysfunction|dysregulation|hyperactivation|hyperactivity|overexpression|accumulation|aggregation|deposition|deficits?|deficiency|abnormalities|system)';
/** The mechanism heads its clause; in "the effect of X on AMPK is linked to…" it does not. */
const AS_SUBJECT = String.raw`(?<!\b(?:on|by|with|via|through|in|for|to|from|against) (?:the )?)`;
const TAIL = `${SUBJECT_TAIL}(?: ${STATE})?(?:,? (?:which|that)|, an? [^,]{3,60},)? ${AUXILIARY}`;
const BE = `(?:is|are|was|were|be|(?:has|have) (?:${ADVERB} |long )?been) (?:${ADVERB} ){0,2}`;
const ILLNESS = `(?:(?:the|both) )?(?:(?:patho\\w+|a?etiology|development|progression|onset|neurobiology|severity|treatment|risk)(?: and \\w+)? of )?(?:(?:several|many|various|multiple) ${WORDS(2)}(?:diseases|disorders|conditions),? (?:including|such as) ${WORDS(4)}|(?:patients|people|individuals|models?) (?:with|of) )?(?:(?!(?:of|in|with|for|to|and)\\b)[a-z-]{3,20} ){0,2}Ⓒ(?!-(?:induced|related|associated)| (?:treatment|therap|drug|vaccin))`;
const EASES =
  '(?:ameliorat|alleviat|attenuat|improv|reliev|revers|prevent|reduc|suppress|inhibit|mitigat|treat|protect)(?:e?s|ed|e)?(?: against)?';
const BENEFIT = `(?:\\b${EASES} ${WORDS(3)}Ⓒ|Ⓡ) ${WORDS(7)}`;
const MEANS = `(?:via|through|by|requires?|(?:is|are|was|were|be) (?:${ADVERB} )?(?:mediated|dependent) (?:${ADVERB} )?(?:by|through|via|on)|depends? on) (?:the |an? )?(?:(?:${GERUND}|${NOUN}) )?${TO_OBJECT}`;

const TO_CONDITION = [
  rule('mediate an effect on', 3, `${BENEFIT}${MEANS}`, `(?!-independent|[ -]${ROLE})`),
  rule(
    'mediate an effect on',
    3,
    AS_SUBJECT,
    `(?: ${NOUN})?${TAIL}(?:mediates?|underlies?|contributes? to|${BE}(?:required|necessary|essential|critical|crucial|involved|implicated|responsible) (?:for|in)|plays? an? ${WORDS(2)}role in) ${WORDS(4)}Ⓡ`,
  ),
  rule(
    'contribute to',
    2.5,
    AS_SUBJECT,
    `${TAIL}(?:contribut(?:es?|ed) to|drives?|underlies?|promotes?|leads? to|causes?|exacerbates?|accelerates?) ${ILLNESS}`,
  ),
  rule(
    'be implicated in',
    2,
    AS_SUBJECT,
    `${TAIL}(?:${BE}(?:implicated|involved) in|(?:plays?|has|have) (?:an? )?${WORDS(2)}roles? in|${BE}(?:central|critical|crucial) (?:to|in)|${BE}(?:an? |the )?${WORDS(2)}(?:hallmark|feature|driver|mechanism|mediator|contributor|factor)s? (?:of|in|to|underlying)) ${ILLNESS}`,
  ),
  rule(
    'be implicated in',
    2,
    `\\b(?:implicat(?:es?|ed|ing)|(?:key|central|critical|crucial|important|pivotal) role (?:of|for)) ${TO_OBJECT}`,
    `${SUBJECT_TAIL}(?: ${STATE})? in ${ILLNESS}`,
  ),
  rule(
    'be a proposed treatment target in',
    2,
    AS_SUBJECT,
    `(?: ${NOUN})?${TAIL}(?:${BE}|(?:has|have) emerged as |represents? |as )(?:an? )?${WORDS(3)}targets? (?:for|in|against|to treat) (?:treating )?${ILLNESS}`,
  ),
  rule(
    'be the target of drugs that act against',
    1.5,
    '',
    `[ -]${ROLE}s? ${AUXILIARY}(?:${EASES} ${ILLNESS}|(?:ha(?:s|ve)|(?:produc|exert|show|exhibit|induc|elicit)(?:e?s|ed|e)?) ${WORDS(3)}Ⓡ)`,
  ),
  rule('be associated with', 1, AS_SUBJECT, `${TAIL}${BE}(?:associated with|linked (?:to|with)) ${ILLNESS}`),
  rule(
    'be altered in',
    1,
    AS_SUBJECT,
    `${TAIL}${BE}(?:elevated|increased|reduced|decreased|impaired|dysregulated|altered|overexpressed|(?:up|down)-?regulated) in ${ILLNESS}`,
  ),
  rule(
    'be a feature of',
    1.5,
    `(?<!(?:in|of|for|with) )Ⓒ(?:,| is(?: an? ${WORDS(4)})?) ?(?:${ADVERB} )?(?:characteri[sz]ed|marked|driven) by ${WORDS(8)}`,
    `(?![ -]${ROLE})`,
  ),
];

const CAUSES = `(?:,? (?:which|that|thereby|thus|and thereby|and thus|to))?,? ${AUXILIARY}`;
const TARGET_FIRST = new RegExp(
  `^(?: (?<state>${NOUN}))?${SUBJECT_TAIL}(?<joint>${CAUSES})(?:(?<action>${FINITE}|${GERUND}) |(?:leads?|leading|led) to |result(?:s|ing|ed) in )${TO_OBJECT}(?:(?<change>increased|enhanced|reduced|decreased) )?$`,
);
const TARGET_AS_ADJECTIVE = /^(?:[/-]Ⓜ){0,2}-(?:mediated|dependent|driven|induced) $/;
const PATHWAY_FIRST = new RegExp(`^(?: in(?: [^ ,;]{1,20}){1,3})? ${MEANS}$`);

/** What the sentence says that this mechanism has to do with the condition. */
export function readConditionLink(mention: Mention): Relation | undefined {
  const sentence = mention.before + mention.after;
  if (!sentence.includes(CONDITION) && !sentence.includes(REMEDY)) return undefined;
  const reading = firstAffirmed(TO_CONDITION, mention);
  if (!reading) return undefined;
  const { verb, strength } = reading.frame;
  return { relation: conjugate(verb, reading.hedged), strength: reading.hedged ? strength * 0.7 : strength };
}

/**
 * What the sentence says that a target does to a pathway. The direction is left to the quote: in "blocks X, reducing
 * Y" it is the blocking that reduces Y, and X itself does the opposite.
 */
export function readPathwayLink(target: Mention, pathway: Mention): Relation | undefined {
  const targetFirst = target.before.length < pathway.before.length;
  const [first, second] = targetFirst ? [target, pathway] : [pathway, target];
  const between = second.before.slice(first.before.length + 1);
  if (target.inDrugName || between.length > 120) return undefined;
  const tied = targetFirst ? leadsOn(between, target) : PATHWAY_FIRST.test(between);
  const reading = tied ? firstAffirmed([ANY], second) : undefined;
  return reading && { relation: conjugate('influence', reading.hedged), strength: reading.hedged ? 0.7 : 1 };
}

const ANY = frame('', `(?!-independent|[ -]${ROLE})`);
const IS_OBJECT = new RegExp(`\\b(?:${FINITE}|${GERUND}|with|on|in|by|and) ${TO_OBJECT}$`);

function leadsOn(between: string, target: Mention): boolean {
  if (TARGET_AS_ADJECTIVE.test(between)) return true;
  const groups = TARGET_FIRST.exec(between)?.groups;
  if (!groups) return false;
  // In "X blocked A, reduced B and…" the second verb is the drug's, not the target's.
  const listed = groups.joint?.trim() === ',' && actionOf(groups.action) && !groups.action?.endsWith('ing');
  return !listed && (/which|that|there|thus|to|,/.test(groups.joint ?? '') || !IS_OBJECT.test(target.before));
}
