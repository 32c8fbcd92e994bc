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
  const words = [...sentence.matchAll(WORD)];
  const spans: MechanismSpan[] = [];
  for (const [first, { index: start }] of words.entries()) {
    if (start < (spans.at(-1)?.end ?? 0)) continue;
    let key = '';
    let end = start;
    let longest: { end: number; mechanism: Mechanism } | undefined;
    for (let at = first, word = words[at]; word && (!key || prefixes.has(key)); word = words[++at]) {
      if (key && !JOINS_WORDS.test(sentence.slice(end, word.index))) break;
      key += keyOf(word[0]);
      end = word.index + word[0].length;
      const entry = byKey.get(key) ?? (word[0].length > 2 && word[0].endsWith('s') && byKey.get(key.slice(0, -1)));
      if (entry && isWrittenAs(sentence.slice(start, end), entry.capitals)) longest = { end, ...entry };
    }
    if (longest) spans.push(withTail(sentence, start, longest.end, longest.mechanism));
  }
  return spans;
}

/** eGFR is the kidney's filtration rate, and a Cox model is statistics. */
function isWrittenAs(text: string, capitals: number): boolean {
  return capitalsIn(text) >= capitals && text !== 'eGFR';
}

function withTail(sentence: string, start: number, nameEnd: number, named: Mechanism): MechanismSpan {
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
