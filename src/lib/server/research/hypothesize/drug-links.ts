import { actionOf, conjugate, FINITE, GERUND, NOUN, PARTICIPLE, ROLE, roleOf, type Action } from './actions';
import { ADVERB, AMONG_WAYS, AUXILIARY, firstAffirmed, frame, readFrame, SUBJECT_TAIL, TO_OBJECT } from './grammar';
import { DRUG, type Mention } from './passages';

export interface DrugAction extends Pick<Action, 'sign' | 'closeness'> {
  relation: string;
  /** It is read from the drug's own name: "SGLT2 inhibitors". */
  byName?: boolean;
}

const MODIFIERS = String.raw`(?:(?!(?:of|with|to|in|by|than|for|from|or|that|which|an?|the|is|was|on|as)\b)[a-z\dⒸ][\w/-]*,? ){0,5}(?:anti-)?`;
const IS_A = `Ⓓ(?: hydrochloride)?(?:,| \\(| ?-| is|,? (?:which|that) is|,? (?:acts|acting|functions) as| as) ?(?:an?|the) ${MODIFIERS}`;
const A_ROLE = `(?:/(?:Ⓜ|\\w{1,3}))?[ -](?:(?:channel|non-?competitive|competitive|selective|allosteric|positive|negative|full|enzyme|signall?ing|pathway) ){0,2}(?<role>${ROLE})`;

/** The drug where it can be a subject: not the object of a preposition, nor one of two drugs given together. */
const SUBJECT = String.raw`(?:(?<!\b(?:of|to|by|with|than|for|on|in|from|plus|and|or|after|without|versus|vs\.?|under|following) |[+/-] ?)|(?<=\b(?:treatment|pretreatment|therapy) with |\b(?:administration|doses?|infusions?|injection) of |, and ))Ⓓ(?: (?:treatment|administration|therapy|use|exposure|pretreatment|supplementation|alone|itself))?(?:, (?:an?|the|which) [^,]{3,90},|,? (?:which|that)| and [a-z]+ both)? `;
/** Words that go on about the same subject, with no second agent or clause among them. */
const SAME_SUBJECT = String.raw`(?:(?!(?:which|that|who|whereas|while|but|although|when|because|and the|with|induced|caused|was|were|inhibitors?|antagonists?|agonists?)\b)[^ ,;:]{1,30} ){1,14}`;
const EFFECTS = String.raw`(?:(?:effects?|actions?|activity|properties|efficacy|benefits?) of Ⓓ|Ⓓ's (?:[^ ,;]{1,20} ){0,3}(?:effects?|actions?))(?: (?:in|on|against)(?: [^ ,;]{1,20}){1,4})? `;
const DEPEND = `${AUXILIARY}(?:(?:is|are|was|were|be) (?:${ADVERB} )?(?:mediated|dependent|attributed|exerted) (?:${ADVERB} )?(?:by|through|via|on|to)|requires?|required|depends? (?:on|upon)|involves?) `;
const BY_MEANS = `(?:${SUBJECT}${SAME_SUBJECT}(?:via|through|by(?= \\w+ing )|attributed to) (?:\\w+ing [^,;]{1,40}, (?:and )?){0,2}|^Ⓓ is [^;Ⓜ]{3,80}; it (?:works|acts) by |${EFFECTS}${DEPEND})(?:the |its )?(?:direct )?`;
/** The mechanism is itself acted on: in "blocks TNF-induced death" or "binds an mTOR inhibitor" it is not. */
const IS_OBJECT = `(?![ -](?:induced|mediated|dependent|independent|driven|related|associated|positive|expressing|deficient|knock|${ROLE}|resistan|inhibition|blockade|(?:was|were) ))`;

const ROLE_FRAMES = [
  frame(IS_A, `${A_ROLE}\\b`),
  frame(`${IS_A}(?<role>${ROLE}) (?:of|at|for|against|to|targeting) (?:the )?(?:[a-z]+ )?`),
  frame('', `${A_ROLE}(?: drug)?(?: Ⓓ(?!-)|, Ⓓ[,.]| \\(Ⓓ\\))`),
  frame('', `${A_ROLE}s(?:,? (?:such as|like|including|particularly|especially|notably))? Ⓓ`),
  frame(`${IS_A}(?:with|has) (?:an? )?(?:high )?(?<role>${ROLE}) (?:activity|properties|effects?) (?:at|on) (?:the )?`),
  frame(`Ⓓ and other ${MODIFIERS}`, `${A_ROLE}s`),
];

const ACTION_FRAMES = [
  frame(`${SUBJECT}${AUXILIARY}(?<action>${FINITE}) ${TO_OBJECT}`, IS_OBJECT),
  frame(
    `${SUBJECT}${AUXILIARY}${FINITE} ${SAME_SUBJECT}and (?:${ADVERB} )?(?<action>${PARTICIPLE}|${FINITE}(?<=s)) ${TO_OBJECT}`,
    `${IS_OBJECT}(?=$|[,.;]| (?:in|and|signall?ing|pathway|expression|activity|activation|phosphorylation)\\b)`,
  ),
  frame(`${BY_MEANS}(?:${ADVERB} )?(?<action>${GERUND}|${NOUN}(?= (?:of|at|on|to) )) ${TO_OBJECT}`, IS_OBJECT),
  frame(
    `(?:^|that |on )Ⓓ(?:(?!Ⓓ| (?:and|or|plus|versus) (?!its))[^;]){0,160}${AMONG_WAYS}(?<action>${GERUND}|${NOUN}(?= of )) ${TO_OBJECT}`,
    IS_OBJECT,
  ),
  frame(BY_MEANS, ` (?<action>${NOUN})\\b`),
  frame(`Ⓓ(?:-induced|-mediated|'s) (?<action>${NOUN}) (?=of|in|at)${TO_OBJECT}`, IS_OBJECT),
  frame(`Ⓓ(?:-induced|-mediated|'s) `, ` (?<action>${NOUN})\\b`),
  frame(`\\b(?<action>${NOUN}) of (?:the )?`, `${SUBJECT_TAIL} (?:by|with) Ⓓ(?! and| plus)`),
  frame('', ` (?<action>${NOUN}) (?:by|with) Ⓓ(?! and| plus)`),
  frame(
    '(?:^|, |that |and )(?:the )?',
    `${SUBJECT_TAIL} (?:is|are|was|were) (?:${ADVERB} )?(?<action>${PARTICIPLE}) by Ⓓ(?! and| plus)`,
  ),
  frame(`${BY_MEANS}(?:an? )?(?:Ⓜ[/-]){0,3}`, `(?!-independent|[ -]${ROLE})`),
];

const DENIALS = [
  frame(`Ⓓ.{0,150}\\bindependent(?:ly)? (?:of|from) ${TO_OBJECT}(?:${NOUN} of )?`),
  frame('Ⓓ.{0,150}(?<!dependent (?:and|or) )', '-independent(?! and)'),
  frame(
    `(?:${SUBJECT}|${EFFECTS})(?:(?:did|does|do) not|failed to|had no|has no) (?:significant(?:ly)? )?(?:${FINITE}|alter|change|affect|require|depend|involve|effect) ${TO_OBJECT}`,
    IS_OBJECT,
  ),
  frame(
    '',
    `(?: ${NOUN})?${SUBJECT_TAIL} (?:is|are|was|were) not (?:required|necessary|needed|involved|responsible).{0,80}Ⓓ`,
  ),
  frame('', `${SUBJECT_TAIL} (?:was|were) (?:not (?:altered|changed|affected)|unchanged|unaffected) (?:by|after) Ⓓ`),
];

/** What the sentence says that the drug does to this mechanism. */
export function readDrugAction(mention: Mention): DrugAction | undefined {
  if (mention.inDrugName) {
    const action = roleAction(mention.inDrugName.replace(/^\W+/, ''), 2.5);
    return action && { ...action, byName: true };
  }
  if (!namesDrug(mention)) return undefined;
  const described = firstAffirmed(ROLE_FRAMES, mention);
  // A sentence that defines the drug makes a better quote than one that labels it in passing.
  if (described) return roleAction(described.groups.role ?? '', described.frame === ROLE_FRAMES[0] ? 3 : 2.8);

  const reading = firstAffirmed(ACTION_FRAMES, mention);
  if (!reading) return undefined;
  const { verb, sign, closeness } = actionOf(reading.groups.action) ?? { verb: 'act through', sign: 0, closeness: 1 };
  return { relation: conjugate(verb, reading.hedged), sign, closeness: reading.hedged ? closeness * 0.7 : closeness };
}

/** Whether the sentence says that the drug leaves this mechanism alone, or works without it. */
export function deniesDrugAction(mention: Mention): boolean {
  return namesDrug(mention) && DENIALS.some((denial) => readFrame(denial, mention));
}

function namesDrug({ before, after }: Mention): boolean {
  return before.includes(DRUG) || after.includes(DRUG);
}

function roleAction(word: string, closeness: number): DrugAction | undefined {
  const role = roleOf(word);
  return role && { relation: role.relation, sign: role.sign, closeness };
}
