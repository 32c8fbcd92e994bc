import type { Limits } from '$lib/domain/limits';
import type { Run } from '$lib/domain/run';
import { describeTopic, isPair, type Concept, type Topic } from '$lib/domain/topic';
import { counted } from '$lib/domain/words';
import type { Plan } from '../engine';
import { askedInstead, askForCondition, declineCause, urgentReply } from '../plan/question-replies';
import { readQuestion, type Reading } from '../plan/read-question';
import { isResearched, type Researched } from '../report/run-findings';
import { readAspect, readCitationNumbers, type Aspect } from './aspects';
import { carryTopic } from './carry-topic';
import { readLimits } from './read-limits';

const NOT_A_FOLLOW_UP =
  'I can\'t answer that from these studies. Ask about side effects, doses, how it works, ongoing trials, the evidence against or a citation ("tell me more about [1]"), or name another drug, condition or group.';
const NOT_IN_STUDIES = /\b(?:costs?|prices?|insurance|buy|approv(?:ed|al)|legal|interactions?|fund(?:ed|ing))\b/i;

/** Tells "I could not read that" from a greeting or an answer, which need no second reading. */
export function isUnread(reply: string): boolean {
  const blank = readQuestion('');
  return reply === NOT_A_FOLLOW_UP || ('reply' in blank && blank.reply === reply);
}

/** Reads a message in the light of the conversation's earlier runs. */
export function readTurn(message: string, history: Run[], thisYear = new Date().getFullYear()): Plan {
  const { limits, rest } = readLimits(message.replace(/[‘’]/g, "'"), thisYear);
  const question = rest.replace(/\s+/g, ' ').trim();
  const urgent = urgentReply(question);
  if (urgent) return { reply: urgent };

  const limited = Object.keys(limits).length > 0;
  const alone = readQuestion(question);
  const completed = withCondition(question, alone, history.at(-1));
  if (completed) return { topic: completed, limits };
  const last = history.findLast((run) => run.topic);
  if (!last?.topic) return byItself(question, alone, limits);

  const cited = citedRecords(question, history);
  if (cited) return cited;

  const own = knownParts(alone);
  const kind = readAspect(question);
  const sameCondition = !own.condition || own.condition === last.topic.condition?.name;
  if (kind && sameCondition) {
    const from = history.filter(isResearched).findLast((run) => sameTopic(run, last));
    const focus = groupIn(question, last.topic);
    const inHand = !own.drug || from?.report.candidates.some(({ drug }) => drug === own.drug);
    if (from && inHand && !limited && !focus && holds(from, kind, own.drug))
      return { from, aspect: { kind }, drug: own.drug };
    const drug = own.drug && 'topic' in alone ? alone.topic.drug : last.topic.drug;
    return {
      topic: { ...last.topic, drug, focus: focus ?? last.topic.focus },
      limits: { ...last.limits, ...limits },
      aspect: { kind },
    };
  }

  const bare = !own.drug && !own.condition;
  const carried = limited && bare ? undefined : carryTopic(question, alone, last.topic);
  const isGuess = carried && 'topic' in carried && carried.topic.drug?.known === false;
  if (bare && isGuess && NOT_IN_STUDIES.test(question) && carried.topic.drug !== last.topic.drug)
    return { reply: NOT_A_FOLLOW_UP };
  const declined = carried && 'topic' in carried && declineCause(question, carried.topic);
  if (declined) return { reply: declined };
  if (carried) return 'topic' in carried ? { ...carried, limits: { ...last.limits, ...limits } } : carried;
  if (limited && bare && !('topic' in alone && isPair(alone.topic))) {
    return { topic: last.topic, limits: { ...last.limits, ...limits } };
  }
  return 'reply' in alone && isUnread(alone.reply) ? { reply: NOT_A_FOLLOW_UP } : byItself(question, alone, limits);
}

function byItself(question: string, alone: Reading, limits: Limits): Plan {
  if ('reply' in alone) return alone;
  const { topic } = alone;
  const reply = askForCondition(question, topic) ?? declineCause(question, topic);
  if (reply) return { reply };
  const kind = isPair(topic) && askedInstead(question);
  return kind ? { topic, limits, aspect: { kind } } : { ...alone, limits };
}

/** "In sepsis", where the last answer asked for a condition. */
function withCondition(question: string, alone: Reading, previous: Run | undefined): Topic | undefined {
  if (!previous || previous.topic || 'reply' in alone || alone.topic.drug) return undefined;
  if (/\b(?:what|which) (?!about)|\b(?:drugs|treatments)\b/i.test(question)) return undefined;
  const asked = readQuestion(previous.question);
  if ('reply' in asked || !askForCondition(previous.question, asked.topic)) return undefined;
  return { ...asked.topic, condition: alone.topic.condition, focus: asked.topic.focus ?? alone.topic.focus };
}

/** The group in "is it safe in pregnancy?". */
function groupIn(question: string, topic: Topic): Concept | undefined {
  const phrase = /\b(?:in|for|among|during) (.+)/i.exec(question)?.[1];
  const reading = phrase && readQuestion(`${describeTopic({ ...topic, focus: undefined })} in ${phrase}`);
  const focus = reading && 'topic' in reading ? reading.topic.focus : undefined;
  return focus?.known && focus.name !== topic.focus?.name ? focus : undefined;
}

function knownParts(reading: Reading): { drug?: string; condition?: string } {
  const { drug, condition } = 'topic' in reading ? reading.topic : {};
  return { drug: drug?.known ? drug.name : undefined, condition: condition?.known ? condition.name : undefined };
}

function sameTopic(a: Run, b: Run): boolean {
  return a.topic?.drug?.name === b.topic?.drug?.name && a.topic?.condition?.name === b.topic?.condition?.name;
}

/** Harms and mechanisms are worth a search of their own where the evidence in hand is thin on them. */
function holds({ evidence, report }: Researched, kind: Aspect['kind'], drug: string | undefined): boolean {
  if (kind === 'mechanism') return report.hypotheses.some((hypothesis) => !drug || hypothesis.drug === drug);
  if (kind !== 'harms') return true;
  return evidence.filter(({ appraisal }) => appraisal?.harms && (!drug || appraisal.drug === drug)).length >= 2;
}

/** A number means the newest answer that has such a citation; a registry id or PMID, the newest that has the record. */
function citedRecords(question: string, history: Run[]): Plan | undefined {
  const kind = readAspect(question) === 'stopped' ? 'stopped' : 'record';
  const named: string[] = question.toUpperCase().match(/\bNCT\d{8}\b|\b\d{7,8}\b/g) ?? [];
  const isNamed = ({ ids, trial }: Run['evidence'][number]): boolean =>
    named.includes((trial ? ids.nct : ids.pmid) ?? '');
  const holder = history.findLast(({ evidence }) => evidence.some(isNamed));
  if (holder) return { from: holder, aspect: { kind, ids: holder.evidence.filter(isNamed).map(({ id }) => id) } };

  const numbers = readCitationNumbers(question);
  if (!numbers.length) return undefined;
  const reports = history.slice(Math.max(0, history.findLastIndex(isResearched)));
  const from = reports.findLast(({ report }) => numbers.every((number) => report?.references[number - 1]));
  if (from) return { from, aspect: { kind, ids: numbers.map((number) => from.report?.references[number - 1] ?? '') } };
  const most = Math.max(0, ...reports.map(({ report }) => report?.references.length ?? 0));
  return { reply: `There is no such citation: the last report has ${counted(most, 'reference')}.` };
}
