import { type Part, splitSentences } from '$lib/server/research/text/sentences';
import { type Abbreviations, expand, findAbbreviations, guessAbbreviations } from './abbreviations';
import { type Arms, describeArms, findMentions, type Mention } from './arms';
import { GENERIC } from './lexicon';
import { higherIsBetter } from './polarity';
import { type Token, tokenise } from './tokens';

export type Study = { title: string; text: string };
export type Ask = { intervention: string; comparator: string; outcome: string };

/** A stem of the outcome's name. Each `key` one says what is measured; the others say how or when. */
interface Term {
  stem: string;
  weight: number;
  key: boolean;
}

/** A question as it applies to one study. */
export interface Question {
  outcome: Token[];
  terms: Term[];
  higherIsBetter: boolean | undefined;
  arms: Arms;
  abbreviations: Abbreviations;
}

/** A sentence with the question's outcome and arms marked in it. */
export interface Passage {
  text: string;
  part: Part | 'title';
  tokens: Token[];
  /** The tokens' words, with OUTCOME and ARM in place of the question's. */
  masked: string[];
  mentions: Mention[];
  /** The share of the outcome's name that it holds, from 0 to 1; `keyCoverage` counts the key terms only. */
  coverage: number;
  keyCoverage: number;
  /** The token at which the outcome is named most fully. */
  anchor: number | undefined;
}

export interface Parsed {
  sentences: { text: string; part: Passage['part']; tokens: Token[] }[];
  abbreviations: Abbreviations;
}

const MAX_SENTENCES = 400;
const MAX_ASK_TOKENS = 60;
const ANCHOR_REACH = 4;

export function parseStudy({ title, text }: Study): Parsed {
  const sentences = [{ text: title.trim(), part: 'title' as const }, ...splitSentences(text).slice(0, MAX_SENTENCES)]
    .filter((sentence) => sentence.text)
    .map(({ text, part }) => ({ text, part, tokens: tokenise(text) }));
  return { sentences, abbreviations: findAbbreviations(sentences.map((sentence) => sentence.tokens)) };
}

export function poseQuestion(ask: Ask, study: Parsed): Question {
  const asked = [ask.intervention, ask.comparator, ask.outcome].map((text) => tokenise(text).slice(0, MAX_ASK_TOKENS));
  const written = study.sentences.map((sentence) => sentence.tokens);
  const abbreviations = new Map([...findAbbreviations(asked), ...study.abbreviations]);
  guessAbbreviations(abbreviations, written, asked);
  guessAbbreviations(abbreviations, asked, written);
  const [intervention = [], comparator = [], outcome = []] = asked.map((tokens) => expand(tokens, abbreviations));
  const sentences = written.map((tokens) => expand(tokens, abbreviations));
  return {
    outcome,
    terms: weighTerms(outcome, sentences, abbreviations),
    higherIsBetter: higherIsBetter(ask.outcome),
    arms: describeArms(intervention, comparator, sentences),
    abbreviations,
  };
}

/** A word that most sentences hold, such as the disease's name, does little to tell them apart. */
function weighTerms(outcome: Token[], sentences: Token[][], abbreviations: Abbreviations): Term[] {
  const terms = new Map<string, Term>();
  for (const token of outcome) {
    const key = !GENERIC.has(token.word) && token.kind !== 'number' && token.kind !== 'unit';
    for (const stem of token.stems) {
      const holders = sentences.filter((tokens) => tokens.some(({ stems }) => stems.includes(stem))).length;
      const worth = key && !(abbreviations.has(stem) && token.stems.length > 1) ? 1 : 0.3;
      if (!terms.has(stem)) terms.set(stem, { stem, key, weight: worth / Math.sqrt(1 + Math.max(1, holders) / 3) });
    }
  }
  const all = [...terms.values()];
  return all.some((term) => term.key) ? all : all.map((term) => ({ ...term, key: true }));
}

export function markPassage(sentence: Parsed['sentences'][number], question: Question): Passage {
  const tokens = expand(sentence.tokens, question.abbreviations);
  const matched = tokens.map(({ stems }) => question.terms.filter((term) => stems.includes(term.stem)));
  const isKey = matched.map((terms) => terms.some((term) => term.key));
  const mentions = findMentions(tokens, question.arms, isKey);
  const masked = tokens.map(({ word, kind }, at) => (isKey[at] && kind === 'word' ? 'OUTCOME' : word));
  for (const { from, to } of mentions) masked.fill('ARM', from, to + 1);
  let anchor: number | undefined;
  let best = 0;
  matched.forEach((terms, at) => {
    if (terms.length === 0) return;
    const near = tokens.slice(Math.max(0, at - ANCHOR_REACH), at + ANCHOR_REACH + 1);
    const score = coverage(near, question.terms) + coverage(tokens.slice(at, at + 1), question.terms) / 2;
    if (score > best) [anchor, best] = [at, score];
  });
  const keyCoverage = coverage(
    tokens,
    question.terms.filter((term) => term.key),
  );
  return { ...sentence, tokens, masked, mentions, coverage: coverage(tokens, question.terms), keyCoverage, anchor };
}

export function coverage(tokens: Token[], terms: Term[]): number {
  let [held, total] = [0, 0];
  for (const { stem, weight } of terms) {
    total += weight;
    if (tokens.some(({ stems }) => stems.includes(stem))) held += weight;
  }
  return total > 0 ? held / total : 0;
}
