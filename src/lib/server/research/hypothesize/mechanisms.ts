import type { Span } from '../text/mentions';
import vocabulary from './mechanisms.json';

/** A molecule that a drug can act on, or a process that follows from it. */
export interface Mechanism {
  name: string;
  synonyms: string[];
  kind: 'target' | 'pathway';
}

export interface MechanismSpan extends Span {
  mechanism: Mechanism;
}

type Word = Span & { key: string };

const GREEK: Record<string, string> = {
  α: 'alpha',
  β: 'beta',
  γ: 'gamma',
  δ: 'delta',
  κ: 'kappa',
  μ: 'mu',
  σ: 'sigma',
};
const WORD = /[A-Za-z\dα-ω]+/g;
const JOINS_WORDS = /^[ ‐-―/(),'’+-]{1,3}$/;
const SHORT_FORM = String.raw`(?: ?[([](?=[^ ]*[A-Z\d])[^ ()[\]]{2,14}[)\]])?`;
const TAIL = new RegExp(`^${SHORT_FORM}([ -]receptors?\\b${SHORT_FORM})?`);
const ACTS_AT_RECEPTOR = /^[ -](?:ant)?agonis/;

const SYMBOL = String.raw`[A-Z][A-Za-z]{0,4}[A-Z]-?\d{1,2}[A-Zα-ω]?\d?`;
const UNLISTED = new RegExp(
  String.raw`(?<![\w-])(?:${SYMBOL}(?=[ -](?:receptor|inhibit(?:or|ion)|(?:ant)?agonis|signall?ing|pathway|channel|phosphorylation|activat(?:or|ion)))|[A-Z]{3,6}(?=[ -](?:receptor|inhibitor|(?:ant)?agonist))|[a-z]{4,20}(?:in|ine|oid|ate|ene|one|gen)(?= receptor (?:ant)?agonist| (?:ant)?agonist))`,
  'g',
);

const MAY_BE_UNLISTED = /receptor|inhibit[oi]|agonis|signall?ing|pathway|channel|phosphorylation|activat[oi]/;

const byKey = new Map<string, { mechanism: Mechanism; capitals: number }>();
const prefixes = new Set<string>();
for (const [kind, lines] of [
  ['target', vocabulary.targets],
  ['pathway', vocabulary.pathways],
] as const) {
  for (const [name = '', ...synonyms] of lines.map((line) => line.split('|'))) {
    const mechanism = { name, synonyms, kind };
    for (const form of [name, ...synonyms]) {
      const key = keyOf(form);
      // "ROCK", "STING" and "cAMP" are ordinary words without their capitals.
      const capitals = /^[A-Za-z]{2,5}$/.test(form) ? Math.min(2, capitalsIn(form)) : 0;
      byKey.set(key, { mechanism, capitals });
      for (let length = 1; length <= key.length; length++) prefixes.add(key.slice(0, length));
    }
  }
}

/** The targets and pathways that a sentence names, in order, each with any "receptor" and short form after it. */
export function findMechanisms(sentence: string): MechanismSpan[] {
  const listed = findListed(sentence);
  if (!MAY_BE_UNLISTED.test(sentence)) return listed;
  const unlisted = [...sentence.matchAll(UNLISTED)]
    .map(({ 0: name, index }) => {
      const receptor = /^[a-z]/.test(name) ? ' receptor' : '';
      const mechanism = byKey.get(keyOf(name + receptor))?.mechanism;
      return withTail(sentence, index, index + name.length, mechanism ?? target(name + receptor));
    })
    .filter((span) => !listed.some((other) => other.start < span.end && span.start < other.end));
  return [...listed, ...unlisted].sort((a, b) => a.start - b.start);
}

function findListed(sentence: string): MechanismSpan[] {
  const spans: MechanismSpan[] = [];
  for (let word = wordAfter(sentence, 0); word;) {
    // "A β-blocker" is not Aβ.
    const isArticle = word.key === 'a' && sentence[word.end] === ' ';
    const span = isArticle ? undefined : longestName(sentence, word);
    const last = spans.at(-1);
    // "N-methyl-D-aspartate (NMDA) glutamate receptor" names one thing.
    if (
      span &&
      last &&
      last.end + 1 === span.start &&
      sentence[last.end] === ' ' &&
      isFamily(span.mechanism, last.mechanism)
    )
      last.end = span.end;
    else if (span) spans.push(span);
    word = wordAfter(sentence, span?.end ?? word.end);
  }
  return spans;
}

function longestName(sentence: string, first: Word): MechanismSpan | undefined {
  let longest: MechanismSpan | undefined;
  for (let { key, end } = first; ;) {
    const entry =
      byKey.get(key) ?? (key.endsWith('s') && /\ws$/.test(sentence.slice(end - 2, end)) && byKey.get(key.slice(0, -1)));
    if (entry && isWrittenAs(sentence.slice(first.start, end), entry.capitals))
      longest = withTail(sentence, first.start, end, entry.mechanism);
    const next = prefixes.has(key) && wordAfter(sentence, end);
    if (!next || !JOINS_WORDS.test(sentence.slice(end, next.start))) return longest;
    key += next.key;
    end = next.end;
  }
}

function wordAfter(sentence: string, from: number): Word | undefined {
  WORD.lastIndex = from;
  const match = WORD.exec(sentence);
  return match ? { key: keyOf(match[0]), start: match.index, end: WORD.lastIndex } : undefined;
}

function isFamily(family: Mechanism, member: Mechanism): boolean {
  return /^(?:glutamate|serotonin|dopamine|opioid) receptor$/.test(family.name) && member.name.endsWith('receptor');
}

/** Capitals tell EGFR from eGFR, a filtration rate, and AhR from aHR, a hazard ratio. */
function isWrittenAs(text: string, capitals: number): boolean {
  return capitalsIn(text) >= capitals && !/^(?:eGFR|[aA]HR|ACEs)s?$/.test(text);
}

function withTail(sentence: string, from: number, to: number, named: Mechanism): MechanismSpan {
  const start = sentence[from - 1] === '(' && sentence[to] === ')' ? from - 1 : from;
  const nameEnd = sentence[to] === ')' && sentence.slice(start, to).includes('(') ? to + 1 : to;
  const [tail = '', receptor] = TAIL.exec(sentence.slice(nameEnd, nameEnd + 60)) ?? [];
  const end = nameEnd + tail.length;
  const itsReceptor = byKey.get(keyOf(`${named.name} receptor`))?.mechanism;
  if (itsReceptor && (receptor || ACTS_AT_RECEPTOR.test(sentence.slice(end, end + 12))))
    return { start, end, mechanism: itsReceptor };
  const isLigand = receptor && ![named.name, ...named.synonyms].some((name) => name.includes('receptor'));
  return { start, end, mechanism: isLigand ? target(`${named.name} receptor`) : named };
}

function target(name: string): Mechanism {
  return { name, synonyms: [], kind: 'target' };
}

function keyOf(text: string): string {
  const lower = text.toLowerCase();
  return /^[a-z\d]*$/.test(lower) ? lower : lower.replace(/[^a-z\d]/g, (letter) => GREEK[letter] ?? '');
}

function capitalsIn(text: string): number {
  return text.replace(/[^A-Z]/g, '').length;
}
