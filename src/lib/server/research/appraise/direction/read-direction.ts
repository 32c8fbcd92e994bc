import { cueFeatures } from './cue-features';
import { findCues } from './cues';
import { type Chances, type Label, likeliest, mix, type Model, readCues, shortlist } from './mixture';
import { loadNetwork, softmax } from './network';
import { type Ask, markPassage, parseStudy, type Passage, poseQuestion, type Question, type Study } from './passages';
import { sentenceFeatures } from './sentence-features';
import { tokenise } from './tokens';
import weights from './weights.json';

export type { Ask, Study };
export type Direction = Label | 'unclear';
export type Reading = { direction: Direction; confidence: number };

const UNCLEAR: Reading = { direction: 'unclear', confidence: 0 };
/** The share of the outcome's key words that some sentence must hold for the outcome to count as reported. */
const MIN_COVERAGE = 0.01;

let loaded: Model<string[]> | undefined;

function model(): Model<string[]> {
  const { sentence, focus, differs, literal, subject } = weights.networks;
  return (loaded ??= {
    sentence: loadNetwork(sentence),
    focus: loadNetwork(focus),
    differs: loadNetwork(differs),
    literal: loadNetwork(literal),
    subject: loadNetwork(subject),
  });
}

/** Finds the sentence that reports the outcome, and reads it. The quote is empty where there is none. */
export function readDirection(study: Study, ask: Ask): Reading & { quote: string } {
  const { question, passages } = markStudy(study, ask);
  if (!passages.some((passage) => passage.keyCoverage >= MIN_COVERAGE)) return { ...UNCLEAR, quote: '' };
  const shares = softmax(sentenceFeatures(passages, question).map(model().sentence));
  const read = shortlist(shares).flatMap((index) => {
    const passage = passages[index] as Passage;
    const chances = readPassage(passage, question, passages);
    return chances ? [{ quote: passage.text, share: shares[index] ?? 0, chances }] : [];
  });
  if (read.length === 0) return { ...UNCLEAR, quote: '' };
  const reading = decide(
    mix(
      read.map(({ chances }) => chances),
      read.map(({ share }) => share),
    ),
  );
  const support = ({ share, chances }: (typeof read)[number]): number => share * chances[reading.direction];
  return { ...reading, quote: read.reduce((best, each) => (support(each) > support(best) ? each : best)).quote };
}

/** Reads one given sentence. The study, where given, supplies its abbreviations and the names of its arms. */
export function readSentence(sentence: string, ask: Ask, study: Study = { title: '', text: sentence }): Reading {
  const { question, passages } = markStudy(study, ask);
  const passage = markPassage({ text: sentence, part: 'results', tokens: tokenise(sentence) }, question);
  const chances = readPassage(passage, question, passages);
  return chances ? decide(chances) : UNCLEAR;
}

function markStudy(study: Study, ask: Ask): { question: Question; passages: Passage[] } {
  const parsed = parseStudy(study);
  const question = poseQuestion(ask, parsed);
  return { question, passages: parsed.sentences.map((sentence) => markPassage(sentence, question)) };
}

function readPassage(passage: Passage, question: Question, passages: Passage[]): Chances | undefined {
  return statesResult(passage, question) ? readCues(model(), cueFeatures(passage, question, passages)) : undefined;
}

/** The model has only ever seen questions that have an answer, so it would find one in an aim or a method too. */
function statesResult(passage: Passage, question: Question): boolean {
  const { tokens, part } = passage;
  if (tokens.some(({ kind }) => kind === 'statistic')) return true;
  if (part === 'background' || tokens.some(({ word }) => /^(?:whether|aim(?:s|ed)?|hypothesi[sz]ed|will)$/.test(word)))
    return false;
  if (tokens.some(({ kind }) => kind === 'significant' || kind === 'not' || kind === 'than')) return true;
  return findCues(passage, question).length > 1;
}

function decide(chances: Chances): { direction: Label; confidence: number } {
  const direction = likeliest(chances);
  return { direction, confidence: chances[direction] };
}
