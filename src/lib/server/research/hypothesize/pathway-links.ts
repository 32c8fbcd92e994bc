import { actionOf, conjugate, FINITE, GERUND, NOUN, ROLE } from './actions';
import { AUXILIARY, firstAffirmed, frame, MEANS, SUBJECT_TAIL, TO_OBJECT, type Relation } from './grammar';
import type { Mention } from './passages';

const CAUSES = `(?:,? (?:which|that|thereby|thus|and thereby|and thus|to))?,? ${AUXILIARY}`;
const TARGET_FIRST = new RegExp(
  `^(?: (?<state>${NOUN}))?${SUBJECT_TAIL}(?<joint>${CAUSES})(?:(?<action>${FINITE}|${GERUND}) |(?:leads?|leading|led) to |result(?:s|ing|ed) in )${TO_OBJECT}(?:(?<change>increased|enhanced|reduced|decreased) )?$`,
);
const TARGET_AS_ADJECTIVE = /^(?:[/-]Ⓜ){0,2}-(?:mediated|dependent|driven|induced) $/;
const PATHWAY_FIRST = new RegExp(`^(?: in(?: [^ ,;]{1,20}){1,3})? ${MEANS}$`);
const ANY = frame('', `(?!-independent|[ -]${ROLE})`);
const IS_OBJECT = new RegExp(`\\b(?:${FINITE}|${GERUND}|with|on|in|by|and) ${TO_OBJECT}$`);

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

function leadsOn(between: string, target: Mention): boolean {
  if (TARGET_AS_ADJECTIVE.test(between)) return true;
  const groups = TARGET_FIRST.exec(between)?.groups;
  if (!groups) return false;
  // In "X blocked A, reduced B and…" the second verb is the drug's, not the target's.
  const listed = groups.joint?.trim() === ',' && actionOf(groups.action) && !groups.action?.endsWith('ing');
  if (listed || / by $/.test(target.before)) return false;
  return /which|that|there|thus|to|,/.test(groups.joint ?? '') || !IS_OBJECT.test(target.before);
}
