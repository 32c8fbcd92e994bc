import type { Concept, Topic } from '$lib/domain/topic';
import { readQuestion, type Reading } from '../plan/read-question';
import { findConditions } from '../vocabulary/conditions';
import { unknownConcept } from '../vocabulary/table';

const OPENER =
  /^(?:(?:ok(?:ay)?|so|and|but|also|now|then)\b[, ]*|(?:what|how) about\b ?|(?:tell me )?more (?:about|on)\b ?|same (?:question|thing)\b ?|try\b ?|(?:(?:no|sorry)[, ]+)?i meant?\b ?)+/i;
const FOR_DRUG = /\b(?:it|th(?:is|at|e same|e) (?:drug|medicine|medication))\b/i;
const FOR_CONDITION =
  /\b(?:(?:for|treats?|helps?|with|against|prevents?) (?:it|this|that)(?! (?:drug|medic))|th(?:is|at|e) (?:condition|disease|illness))\b/i;
const OTHER_DRUGS =
  /\b(?:(?:other|alternative|better|more) (?:drugs?|treatments?|medicines?|medications?|options?|candidates?)|alternatives|(?:what|anything) else\b.{0,20}\b(?:helps?|works?|treats? (?:it|this|that)))\b/i;
const OTHER_USES =
  /\b(?:other (?:uses|conditions|diseases|indications)|what else (?:could|can|might|does|is) (?:it|th(?:is|at|e) drug))\b/i;
const GROUP = /^(?:in|among|for)\b/i;
const WAY_OF_TAKING =
  /^(?:(?:in|as|at) )?(?:the |an? )?((?:long|short)[ -]term|(?:low|high)[ -]dose|nasal spray|intranasal|oral|intravenous|topical|inhaled)(?: use|s)?$/i;
const PEOPLE_WITH = /\b(?:people|patients|those|adults|women|men|children) (?:with|who)\b/i;

const sameWords = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/**
 * Completes a question that leans on the last topic: "and for Parkinson's?", "what about in older adults?".
 * Gives nothing where the question stands by itself.
 */
export function carryTopic(question: string, alone: Reading, last: Topic): Reading | undefined {
  const own = 'topic' in alone ? alone.topic : undefined;
  if (own?.drug?.known && own.condition?.known) return undefined;
  const { drug, condition, intent } = last;
  if (drug && !own?.drug?.known && OTHER_USES.test(question)) return { topic: { drug, intent: 'treat' } };
  if (condition && !own?.condition?.known && OTHER_DRUGS.test(question)) return { topic: { ...last, drug: undefined } };

  const rest = question
    .replace(OPENER, '')
    .replace(/\b(?:instead|too|then|as well)\b|[?.!]/gi, ' ')
    .trim();
  const way = WAY_OF_TAKING.exec(rest)?.[1];
  if (way) return { topic: { ...last, focus: unknownConcept(way.toLowerCase()) } };
  // "Anxiety?" goes on from the last question, where "anxiety" may as well start afresh.
  const name = own?.drug ?? own?.condition;
  const echoes = /\?$|\b(?:too|as well)$/i.test(question) && name?.known && sameWords(rest, name.typed ?? name.name);
  const leans =
    echoes ||
    OPENER.test(question) ||
    GROUP.test(rest) ||
    /\binstead\b|^(?:compared? (?:with|to)|vs|versus)\b/i.test(question);
  const aboutDrug = FOR_DRUG.test(question);
  if (!leans && !aboutDrug && !FOR_CONDITION.test(question)) return undefined;
  // "And what drugs might help gout?" opens like a follow-up, but is a whole question.
  if (own && !aboutDrug && !FOR_CONDITION.test(question) && /^(?:what|which)\b/i.test(rest)) return undefined;

  const ask = (drugName: string | undefined, tail: string): Topic | undefined => {
    const reading = readQuestion(`${drugName ? `Can ${drugName}` : 'What drugs might'} treat ${tail}?`);
    return 'topic' in reading ? reading.topic : undefined;
  };
  const phrase = /\b(?:in|among|for|against|treat|prevent|help(?: with)?) .*/i.exec(rest)?.[0] ?? `for ${rest}`;
  const named = phrase.replace(/^(?:help with|\w+) /i, '');
  const swap = (changes: { drug?: Concept; condition?: Concept }): Reading => ({
    topic: {
      drug,
      condition,
      intent: /\bprevent/i.test(question) ? 'prevent' : intent,
      focus: changes.condition ? own?.focus : last.focus,
      ...changes,
    },
  });

  if (own?.drug?.known) return condition ? swap({ drug: own.drug }) : alone;
  if (condition && (PEOPLE_WITH.test(rest) || !(own?.condition?.known || findConditions(rest).length))) {
    const focus = ask(drug?.name, `${condition.name} in ${named}`)?.focus;
    if (focus && (focus.known || /^(?:in|among)\b/i.test(phrase))) return { topic: { ...last, focus } };
  }
  if (own?.condition?.known) return drug ? swap({ condition: own.condition }) : alone;
  if (/^(?:as )?(?:for )?prevent\w*(?: it)?$|\bprevent it\b/i.test(rest))
    return { topic: { ...last, intent: 'prevent' } };
  if (!rest || named.split(' ').length > 4) return undefined;

  if (GROUP.test(rest) || aboutDrug) {
    const asked = drug && phrase !== `for ${rest}` ? ask(drug.name, named)?.condition : undefined;
    return asked && swap({ condition: asked });
  }
  const asked = condition && ask(rest, condition.name)?.drug;
  return asked && swap({ drug: asked });
}
