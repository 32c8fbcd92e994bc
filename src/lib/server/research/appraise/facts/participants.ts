import { splitSentences } from '../../text/sentences';
import { withDigits } from './numbers';

const PEOPLE =
  '(?:(?:in|out)-?patients|patients|participants|subjects|adults|children|adolescents|infants|neonates|newborns|women|men|people|persons|individuals|volunteers|veterans|survivors|smokers|drinkers|workers|residents|students|respondents|recipients|users|mothers|youths?|pts)';
const NOT_AN_ADJECTIVE =
  '(?:of|in|on|to|for|with|from|and|or|the|among|per|vs|versus|were|was|had|by|at|all|when|after|(?:year|month|week|day|hour|minute|dose|site|group|arm|trial|time|session|cycle)s?|h|mg|g|kg|ml|cent(?:er|re)s|hospitals|countries|studies|rcts|million|percent|diabet\\w+)';
const COUNT = String.raw`(?<![\w.·/<>≥≤±–-])(\d{1,8})`;
const COUNTED_PEOPLE = new RegExp(
  String.raw`${COUNT}(?: \([^()]{1,30}\))? (?:(?!${NOT_AN_ADJECTIVE}\b)[a-z][\w/-]{0,24},? ){0,4}?${PEOPLE}\b`,
  'gi',
);
const COUNTED_ALONE = new RegExp(
  String.raw`${COUNT}(?: \([^()]{1,30}\))?(?= (?:(?:were|was) (?:\w+ and )?(?:enrolled|included|random|eligible and)|underwent randomi))`,
  'g',
);
const STATED_TOTAL = new RegExp(
  String.raw`\b(?:${PEOPLE}|trials|studies|RCTs)\b[^().;]{0,60}\((?:total )?n ?= ?(\d{1,8})[);,]`,
  'gi',
);
const ARM_SIZE = /\bn ?= ?(\d{1,7})\b(?![.·]\d)/gi;

const NOT_A_COUNT_BEFORE =
  /\b(?:type|phase|stage|grade|class|day|week|month|year|aged?|covid|cov|coronavirus|disease|per|every|than|least|to|version|level|group|[Ii]n(?= (?:19|20)\d\d$)|(?:and|between|since|from|until|through|during|january|february|march|april|may|june|july|august|september|october|november|december)(?= (?:19|20)\d\d$)) \d+$/i;
const SCREENED =
  /^[^.;,]{0,50}?\b(?:screened|assessed for eligibility|approached|invited|contacted|excluded|withdrew|dropped|lost to|died|discontinued|planned|required|needed)\b/i;
const SCREENED_BEFORE = /\b(?:screened|screening|approached|invited|excluded|excluding|planned|target of) $/i;
const ONE_ARM =
  /^[^.;,]{0,30}?\b(?:(?:in|to|into) (?:the|each) [\w -]{1,40}(?:group|arm)|(?:per|each) (?:group|arm))\b/i;
const RANDOMISED = /\brandom(?:i[sz]ed|ly|i[sz]ation)\b(?![ ,-]+(?:\w+[ ,-]+){0,4}(?:trials?|stud(?:y|ies))\b)/i;
const INCLUDED =
  /\b(?:enroll?(?:ed|ing|ment)|includ(?:ed|ing)|recruited|involv(?:ed|ing)|compris(?:ed|ing)|total(?:l?ing)?|analy[sz]ed|participated|studied|identified|encompassing|cohort|sample|data (?:from|of|on)|(?:trials?|study|studies|RCTs) (?:of|in|with|on)|assigned|allocated|underwent)\b/i;
const ANIMALS = /\b(?:mice|rats|rabbits|dogs|pigs|monkeys|zebrafish)\b/i;

interface Candidate {
  count: number;
  score: number;
}

/** The number of people randomised or analysed, where the record states it plainly. */
export function readParticipants(record: { title: string; text: string }): number | undefined {
  if (ANIMALS.test(record.title)) return undefined;
  const candidates = [...splitSentences(record.text), { text: record.title, part: 'other' }].flatMap(
    ({ text, part }) => (part === 'conclusions' || ANIMALS.test(text) ? [] : candidatesIn(withDigits(text))),
  );
  const best = candidates.reduce<Candidate | undefined>((a, b) => (!a || b.score > a.score ? b : a), undefined);
  return best && best.score > 0 && best.count > 0 ? best.count : undefined;
}

function candidatesIn(sentence: string): Candidate[] {
  if (!/\d/.test(sentence)) return [];
  const randomised = RANDOMISED.test(sentence);
  const arms = [...sentence.matchAll(ARM_SIZE)].map((match) => Number(match[1]));
  const counts = [COUNTED_PEOPLE, COUNTED_ALONE, ...(arms.length === 1 ? [STATED_TOTAL] : [])]
    .flatMap((pattern) => [...sentence.matchAll(pattern)])
    .sort((a, b) => a.index - b.index);
  const candidates = counts.flatMap((match): Candidate[] => {
    const before = sentence.slice(0, match.index);
    const after = sentence.slice(match.index + match[0].length);
    if (NOT_A_COUNT_BEFORE.test(before.slice(-20) + match[1]) || SCREENED_BEFORE.test(before)) return [];
    if (SCREENED.test(after) || ONE_ARM.test(after)) return [];
    return [{ count: Number(match[1]), score: randomised ? 3 : INCLUDED.test(sentence) ? 2 : 0 }];
  });
  if (randomised && arms.length > 1) candidates.push({ count: arms.reduce((a, b) => a + b), score: 2.5 });
  return candidates;
}
