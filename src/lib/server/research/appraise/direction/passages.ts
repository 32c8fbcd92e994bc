import { type Part, splitSentences } from '$lib/server/research/text/sentences';
import { type Abbreviations, expand, findAbbreviations, guessAbbreviations } from './abbreviations';
import { type Arms, describeArms, findMentions, type Mention } from './arms';
import { GENERIC, PEOPLE } from './lexicon';
import { higherIsBetter } from './polarity';
import { tenor } from './tenor';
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
  /** The outcome's terms that it holds. */
  terms: Set<Term>;
  tenor: string;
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
  const population = outcome.findIndex(
    ({ word }, at) => at > 0 && /^(?:in|for|among)$/.test(word) && PEOPLE.has(outcome[at + 1]?.word ?? ''),
  );
  const wanted = new Set(outcome.flatMap(({ stems }) => stems));
  const held = sentences.map((tokens) => stemsOf(tokens, wanted));
  for (const [at, token] of outcome.entries()) {
    const key =
      (population < 0 || at < population) &&
      !GENERIC.has(token.word) &&
      token.kind !== 'number' &&
      token.kind !== 'unit';
    for (const stem of token.stems) {
      const holders = held.filter((stems) => stems.has(stem)).length;
      const worth = key && !(abbreviations.has(stem) && token.stems.length > 1) ? 1 : 0.3;
      if (!terms.has(stem)) terms.set(stem, { stem, key, weight: worth / Math.sqrt(1 + Math.max(1, holders) / 3) });
    }
  }
  const all = [...terms.values()];
  return all.some((term) => term.key) ? all : all.map((term) => ({ ...term, key: true }));
}

function stemsOf(tokens: Token[], wanted: Set<string>): Set<string> {
  const stems = new Set<string>();
  for (const token of tokens) for (const stem of token.stems) if (wanted.has(stem)) stems.add(stem);
  return stems;
}

export function markPassage({ text, part, tokens: plain }: Parsed['sentences'][number], question: Question): Passage {
  const tokens = expand(plain, question.abbreviations);
  const terms = new Set<Term>();
  const isKey = tokens.map(() => false);
  const places: number[] = [];
  tokens.forEach(({ stems }, at) => {
    for (const term of question.terms) {
      if (!stems.includes(term.stem)) continue;
      terms.add(term);
      isKey[at] ||= term.key;
      if (places.at(-1) !== at) places.push(at);
    }
  });
  const mentions = findMentions(tokens, question.arms, isKey);
  const masked = tokens.map(({ word, kind }, at) => (isKey[at] && kind === 'word' ? 'OUTCOME' : word));
  for (const { from, to } of mentions) masked.fill('ARM', from, to + 1);
  const named = places.map((at) => tokens[at] as Token);
  return {
    text,
    part,
    tokens,
    masked,
    mentions,
    terms,
    tenor: tenor(tokens),
    coverage: coverage(named, question.terms),
    keyCoverage: coverage(
      named,
      question.terms.filter((term) => term.key),
    ),
    anchor: findAnchor(places, named, question.terms),
  };
}

/** `named` are the tokens that hold a term, and `places` their positions. */
function findAnchor(places: number[], named: Token[], terms: Term[]): number | undefined {
  const scores = places.map((at, i) => {
    const near = named.filter((_, j) => Math.abs((places[j] ?? 0) - at) <= ANCHOR_REACH);
    return coverage(near, terms) + coverage(named.slice(i, i + 1), terms) / 2;
  });
  return places[scores.indexOf(Math.max(...scores))];
}

export function coverage(tokens: Token[], terms: Term[]): number {
  let [held, total] = [0, 0];
  for (const { stem, weight } of terms) {
    total += weight;
    if (tokens.some(({ stems }) => stems.includes(stem))) held += weight;
  }
  return total > 0 ? held / total : 0;
}
