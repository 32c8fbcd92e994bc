import { actionOf, conjugate, GERUND, NOUN, ROLE, roleOf } from './actions';
import {
  ADVERB,
  AMONG_WAYS,
  AUXILIARY,
  firstAffirmed,
  frame,
  MEANS,
  SUBJECT_TAIL,
  TO_OBJECT,
  type Frame,
  type Relation,
} from './grammar';
import { CONDITION, DRUG, REMEDY, type Mention } from './passages';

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
const BENEFIT = `(?:\\b${EASES} ${WORDS(3)}(?<!(?:after|during|following) )Ⓒ|Ⓡ)(?:-like)? ${WORDS(10)}`;

const HELPS = `(?:${EASES} ${WORDS(4)}${ILLNESS}|(?:ha(?:s|ve)(?: shown| demonstrated)?|(?:produc|provid|exert|show|exhibit|induc|elicit|demonstrat)(?:e?s|ed|e)?) ${WORDS(3)}(?:Ⓡ|(?:benefits?|efficacy|protection) (?:in|for|against) (?:treating |improving )?${ILLNESS})|${BE}(?:effective|beneficial|approved) (?:in|for|against) (?:treating )?${ILLNESS})`;
const UNDONE = '(?:block|abolish|prevent|attenuat|abrogat)(?:e?s|ed)';
const SWITCHED_OFF = '[ -](?:antagonis[tm]|inhibit(?:or|ion)|blockade|knock(?:out|down))s?';

const AS_THEME = String.raw`(?<!(?:in|of|for|with|against|to) (?:\w+ )?)Ⓒ(?: disease| infection)?`;
const NOT_A_DRUG = `(?![ -]${ROLE}| ras?\\b)`;

const TO_CONDITION = [
  rule('mediate an effect on', 3, `Ⓡ ${WORDS(5)}${BE}${UNDONE} by ${WORDS(4)}`, SWITCHED_OFF),
  rule('mediate an effect on', 3, '', `${SWITCHED_OFF},? ${WORDS(2)}${UNDONE} ${WORDS(3)}Ⓡ`),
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
    `(?: ${NOUN})?${TAIL}(?:${BE}|(?:has|have) emerged as |represents? |as )(?:an? )?${WORDS(3)}targets? (?:for|in|against|to treat) (?:treating )?(?:${ILLNESS}|Ⓒ (?:treatment|therapy))`,
  ),
  rule(
    'be the target of drugs reported to help in',
    1.2,
    '(?<!\\b(?:with|plus|and) (?:an? )?(?:[^,;]{0,40}\\()?)',
    `[ -]${ROLE}(?:s| Ⓓ| [a-z]{4,}(?:ib|mab|ide|in|ine|ol))? ${AUXILIARY}${HELPS}`,
  ),
  rule(
    'be a proposed treatment target in',
    2,
    `(?:^|, |that )(?:[a-z]+ )?(?:${NOUN} of|${GERUND}) (?:the )?`,
    `${SUBJECT_TAIL} ${AUXILIARY}${HELPS}`,
  ),
  rule('be a proposed treatment target in', 2, AS_SUBJECT, ` ${NOUN} ${AUXILIARY}${HELPS}`),
  rule(
    'be altered in',
    1,
    '\\b(?:aberrant|abnormal|dysregulated|excessive|dysregulation of|hyperactivation of) (?:the )?',
    `${SUBJECT_TAIL} in ${ILLNESS}`,
  ),
  rule(
    'be associated with',
    1,
    AS_SUBJECT,
    `${TAIL}(?:${BE}(?:associated with|linked (?:to|with))|(?:${BE})?correlate[sd] (?:${ADVERB} )?with) ${ILLNESS}`,
  ),
  rule(
    'be altered in',
    1,
    AS_SUBJECT,
    `${TAIL}${BE}(?:elevated|increased|reduced|decreased|impaired|dysregulated|altered|overexpressed|(?:up|down)-?regulated) in ${ILLNESS}`,
  ),
  rule(
    'mediate an effect on',
    2,
    `Ⓓ ${AUXILIARY}(?:${EASES}|decreases?|lowers?) ${WORDS(3)}Ⓒ\\S* (?:through|via) ${WORDS(2)}${AMONG_WAYS}(?:${GERUND}|${NOUN} of) ${TO_OBJECT}`,
    NOT_A_DRUG,
  ),
  rule(
    'be associated with',
    1,
    `${AS_THEME} ${BE}(?:associated with|accompanied by|linked to) (?:(?:an?|dysregulated|excessive|increased|elevated|impaired|reduced) ){0,2}${TO_OBJECT}`,
    NOT_A_DRUG,
  ),
  rule(
    'be set off by',
    1.5,
    `${AS_THEME} ${AUXILIARY}(?:elicits?|triggers?|induces?|provokes?) (?:an? )?${TO_OBJECT}`,
    NOT_A_DRUG,
  ),
  rule(
    'be altered in',
    1,
    `${AS_THEME} is an? ${WORDS(4)}(?:affecting|involving) ${WORDS(2)}${AMONG_WAYS}`,
    NOT_A_DRUG,
  ),
  rule(
    'be a proposed cause of',
    1.5,
    `(?:hypothes[ie]s for|proposed) ${WORDS(2)}(?:causes?|mechanisms?) of Ⓒ (?:is|are|includes?) ${WORDS(12)}`,
    NOT_A_DRUG,
  ),
  rule(
    'be a feature of',
    1.5,
    `(?<!(?:in|of|for|with) )Ⓒ(?:,| is(?: an? ${WORDS(4)})?) ?(?:${ADVERB} )?(?:characteri[sz]ed|marked|driven) by ${WORDS(8)}`,
    `(?![ -]${ROLE})`,
  ),
];

const VIRAL_ENZYME = /^(?:main protease|RNA polymerase)$/;
const OF_VIRUS = [
  rule('be an enzyme of the virus behind', 2, 'Ⓒ ', ''),
  rule('be an enzyme of the virus behind', 2, '', ' of Ⓒ'),
  ...TO_CONDITION,
];

/** What the sentence says that this mechanism has to do with the condition. */
export function readConditionLink(mention: Mention): (Relation & { sign: number }) | undefined {
  const sentence = mention.before + mention.after;
  if (!sentence.includes(CONDITION) && !sentence.includes(REMEDY)) return undefined;
  const reading = firstAffirmed(VIRAL_ENZYME.test(mention.mechanism.name) ? OF_VIRUS : TO_CONDITION, mention);
  if (!reading) return undefined;
  const { verb, strength } = reading.frame;
  // How some other treatment works says less about this drug than a general account of the disease does.
  const borrowed = verb.startsWith('mediate') && !sentence.includes(DRUG);
  return {
    relation: conjugate(borrowed ? 'mediate a treatment effect on' : verb, reading.hedged),
    strength: strength * (reading.hedged ? 0.7 : 1) * (borrowed ? 0.45 : 1),
    sign: /target/.test(verb) ? helpfulSign(mention) : 0,
  };
}

const ACTS_AFTER = new RegExp(`^[ -](${ROLE}|${NOUN})`);
const ACTS_BEFORE = new RegExp(`(${GERUND}|${NOUN})(?: of)? (?:the )?$`);

/** Whether it is raising the mechanism or lowering it that is said to help; 0 where the sentence does not say. */
function helpfulSign({ before, after }: Mention): number {
  const word = (ACTS_AFTER.exec(after) ?? ACTS_BEFORE.exec(before))?.[1] ?? '';
  return actionOf(word)?.sign ?? roleOf(word)?.sign ?? 0;
}
