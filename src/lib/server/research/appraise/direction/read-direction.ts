import { isDeepStrictEqual } from 'node:util';
import { cueFeatures } from './cue-features';
import { findCues } from './cues';
import { type Chances, type Label, likeliest, mix, type Model, readCues, shortlist } from './mixture';
import { linearScorer, softmax } from './scores';
import {
  type Ask,
  markPassage,
  type Parsed,
  parseStudy,
  type Passage,
  poseQuestion,
  type Question,
  type Study,
} from './passages';
import { sentenceFeatures } from './sentence-features';
import { tokenise } from './tokens';
import weights from './weights.json';

export type { Ask, Study };
export type Direction = Label | 'unclear';
export type Reading = { direction: Direction; confidence: number };

export interface StudyResult extends Reading {
  /** As it stands in the title or the text; empty where the direction is unclear. */
  quote: string;
  /** How squarely the quote bears on the question, from 0 to 1. */
  directness: number;
}

const UNCLEAR: Reading = { direction: 'unclear', confidence: 0 };
const NOT_REPORTED: StudyResult = { ...UNCLEAR, quote: '', directness: 0 };
/** The share of the outcome's key words that some sentence must hold for the outcome to count as reported. */
const MIN_COVERAGE = 0.25;
const BLANKET = /\b(?:any|all|other|secondary|none|outcomes|end ?points|measures|variables)\b/i;
const INTENT =
  /\b(?:whether|aim(?:s|ed)?|hypothesi[sz]ed|will|(?:is|are|remains?) (?:unknown|unclear|uncertain))\b|^to /i;

type Marked = Study & { ask: Ask; parsed: Parsed; question: Question; passages: Passage[] };

let latest: Marked | undefined;
let loaded: Model<string[]> | undefined;

function model(): Model<string[]> {
  const { sentence, focus, differs, literal, subject } = weights.heads;
  return (loaded ??= {
    sentence: linearScorer(sentence),
    focus: linearScorer(focus),
    differs: linearScorer(differs),
    literal: linearScorer(literal),
    subject: linearScorer(subject),
  });
}

/** Finds the sentence that reports the outcome, and reads it.  */
export function readDirection(study: Study, ask: Ask): StudyResult {
  const { question, passages } = markStudy(study, ask);
  if (!passages.some((passage) => passage.keyCoverage >= MIN_COVERAGE)) return NOT_REPORTED;
  const shares = softmax(sentenceFeatures(passages, question).map(model().sentence));
  const read = shortlist(shares).flatMap((index) => {
    const passage = passages[index] as Passage;
    const chances = bearsOnOutcome(passage, passages[index - 1]) && readPassage(passage, question, passages);
    return chances ? [{ passage, share: shares[index] ?? 0, chances }] : [];
  });
  if (read.length === 0) return NOT_REPORTED;
  const reading = decide(
    mix(
      read.map(({ chances }) => chances),
      read.map(({ share }) => share),
    ),
  );
  const support = ({ share, chances }: (typeof read)[number]): number => share * chances[reading.direction];
  const { passage } = read.reduce((best, each) => (support(each) > support(best) ? each : best));
  return { ...reading, quote: passage.text, directness: directness(passage, passages) };
}

/** A sentence that does not name the outcome counts if it goes on from one that does, or speaks for all outcomes. */
function bearsOnOutcome({ keyCoverage, tenor, text }: Passage, previous: Passage | undefined): boolean {
  if (keyCoverage > 0) return true;
  if (previous && previous.keyCoverage > 0 && /^(?:results|conclusions|unlabelled)$/.test(previous.part)) return true;
  return tenor.includes('N') && BLANKET.test(text);
}

/** A study that never names the intervention may use a synonym or one of its class, or may be about something else. */
function directness(quoted: Passage, passages: Passage[]): number {
  const named = passages.some(({ mentions }) => mentions.some(({ arm, by }) => arm === 1 && by !== 'role'));
  return (0.25 + 0.75 * quoted.keyCoverage) * (named ? 1 : 0.25);
}

/** Reads one given sentence. The study, where given, supplies its abbreviations and the names of its arms. */
export function readSentence(sentence: string, ask: Ask, study: Study = { title: '', text: sentence }): Reading {
  const { question, passages } = markStudy(study, ask);
  const passage = markPassage({ text: sentence, part: 'results', tokens: tokenise(sentence) }, question);
  const chances = readPassage(passage, question, passages);
  return chances ? decide(chances) : UNCLEAR;
}

/** One study is often read several times in a row, for the same outcome or another. */
function markStudy({ title, text }: Study, ask: Ask): Marked {
  const same = latest?.title === title && latest.text === text ? latest : undefined;
  if (same && isDeepStrictEqual(same.ask, ask)) return same;
  const parsed = same?.parsed ?? parseStudy({ title, text });
  const question = poseQuestion(ask, parsed);
  const passages = parsed.sentences.map((sentence) => markPassage(sentence, question));
  return (latest = { title, text, ask: { ...ask }, parsed, question, passages });
}

function readPassage(passage: Passage, question: Question, passages: Passage[]): Chances | undefined {
  return statesResult(passage, question) ? readCues(model(), cueFeatures(passage, question, passages)) : undefined;
}

/** The model has only ever seen questions that have an answer, so it would find one in an aim or a method too. */
function statesResult(passage: Passage, question: Question): boolean {
  const { tokens, part } = passage;
  if (tokens.some(({ kind }) => kind === 'statistic')) return true;
  if (part === 'background' || INTENT.test(passage.text)) return false;
  if (tokens.some(({ kind }) => kind === 'significant' || kind === 'not' || kind === 'than')) return true;
  return findCues(passage, question).length > 1;
}

function decide(chances: Chances): { direction: Label; confidence: number } {
  const direction = likeliest(chances);
  return { direction, confidence: chances[direction] };
}
