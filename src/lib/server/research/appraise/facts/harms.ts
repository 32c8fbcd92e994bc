import type { Concept } from '$lib/domain/topic';
import { finderFor } from '../../text/mentions';
import { splitSentences } from '../../text/sentences';
import { findDrugs } from '../../vocabulary/drugs';
import { CODE_NAME } from '../role/cues';

const HARM =
  /\b(?:adverse(?: drug)?[ -](?:events?|effects?|reactions?|experiences?)|side[ -]effects?|toxicit(?:y|ies)|(?<!maxim\w{2,4} (?:dose )?)tolerated|safety (?:concerns?|signals?|issues?|profiles?)|(?:S|TE|TR)?AEs?)\b/i;
const SYMPTOM =
  /\b(?:nausea|vomiting|diarrho?ea|constipation|headaches?|dizziness|dissociati(?:on|ve)|sedation|somnolence|drowsiness|bleeding|ha?emorrhages?|hypoglyca?emia|hypotension|bradycardia|tachycardia|QTc?|rash|neutropenia|thrombocytopenia|ana?emia|ketoacidosis|pancreatitis|hyperkala?emia|hypercalca?emia|o?edema|myalgia|dysgeusia|hallucinations?|gastrointestinal|dry mouth|tremor|flushing|arthropath\w+|amputations?|injection[- ]site reactions?|genital (?:\w+ )?infections?|\w+toxicity)\b/i;
/** "Effective and well tolerated" sums a study up, and reports no harm. */
const EFFICACY =
  /\b(?:effective(?:ly)?|efficac\w+|improve\w*|benefi\w+|superior|reduc(?:ed|ing)|associated with|placebo and was)\b/i;
const SUMS_UP = /\b(?:improved|superior|effective)\b.*\b(?:with a low risk|well[ -]tolerated)/i;
/** It reassures, or speaks of several drugs at once, and names no harm. */
const EMPTY =
  /\bwith an? (?:\w+ and )?\w+ safety profile|\bno (?:new|unexpected|additional) safety|\bthese (?:agents|drugs)\b/i;
const EVENTS = /adverse|side[ -]effect|toxicit|AEs?\b/i;
const EXCESS =
  /\b(?:more (?:common|frequent|often|likely)\w*|(?:higher|increased|greater) (?:risk|rate|incidence)s?|(?:risk|rate|incidence)s? of [^.;]{3,60} (?:was|were) (?:\w+ly )?(?:higher|greater))\b/i;
const FINDING =
  /\b(?:occurred|reported|observed|experienced|developed|noted|seen|common(?:ly|est)?|frequent(?:ly)?|similar|comparable|differ\w*|mild|transient|tolerated|higher|lower|fewer|increased|no|none|rare|discontinu\w+|included?)\b/i;
const NOT_A_FINDING =
  /\b(?:(?:were|was|is|are|be) (?:also )?(?:assessed|evaluated|monitored|measured|collected|examined|analy[sz]ed|extracted|needed|required|warranted)|instructed|no evidence comparing|(?:study|trial) included \d+|risk of bias|(?:outcomes?|end ?points?|measures?|objectives?|assessments?|evaluations?|analyses) (?:\w+ )?(?:were|was|included?)|aim(?:ed|s)?|to (?:assess|evaluate|determine|compare|investigate|examine)|we (?:assessed|evaluated|included|review|discuss|searched)|this (?:review|article|paper)|will|(?:further|future) (?:research|stud(?:y|ies)|trials))\b/i;

/**
 * The sentence of a record's results or conclusions that best reports the drug's adverse effects. One that leaves the
 * drug unnamed counts only where the study is of this drug first.
 */
export function readHarms(record: { title: string; text: string }, drug: Concept, leads = true): string | undefined {
  const whole = `${record.title}\n${record.text}`;
  const findDrug = finderFor(drug, whole);
  if (!findDrug(whole).length) return undefined;

  const aboutDrug = leads && findDrug(record.title).length > 0;
  let best: { text: string; score: number } | undefined;
  for (const { text, part, start } of splitSentences(record.text)) {
    const reports = part === 'unlabelled' ? start > record.text.length / 3 : /results|conclusions/.test(part);
    if (!reports || !isWhole(text)) continue;
    const harm = HARM.test(text);
    const symptom = SYMPTOM.test(text) && !SYMPTOM.test(record.title);
    if (!(harm || (symptom && EXCESS.test(text))) || !FINDING.test(text) || NOT_A_FINDING.test(text)) continue;
    if (EFFICACY.test(text) && !EVENTS.test(text) && (!symptom || SUMS_UP.test(text))) continue;
    if (EMPTY.test(text) && !symptom && !/\d ?%/.test(text)) continue;
    const named = findDrug(text).length > 0;
    const sharesSentence = findDrugs(text).length > findDrug(text).length || CODE_NAME.test(text.toLowerCase());
    if (!aboutDrug && named && sharesSentence) continue;
    if (!named && !(aboutDrug && harm && !findDrugs(text).length)) continue;
    const score =
      Number(harm) * 2 + Number(symptom) * 2 + Number(named) + Number(/\d ?%/.test(text)) + Number(EXCESS.test(text));
    if (!best || score > best.score) best = { text, score };
  }
  return best?.text;
}

/** Some sources cut an abstract short in mid-sentence. */
function isWhole(sentence: string): boolean {
  return sentence.split('(').length <= sentence.split(')').length && !/[,(]$/.test(sentence);
}
