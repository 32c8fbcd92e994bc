import { LRUCache } from 'lru-cache';
import { isStruck, type Evidence } from '$lib/domain/evidence';
import type { Citation } from '$lib/domain/report';
import type { Concept } from '$lib/domain/topic';
import { namesRemedy } from '../appraise/role/manifestations';
import { finderFor, type Finder, type Span } from '../text/mentions';
import { splitSentences } from '../text/sentences';
import { findMechanisms, type Mechanism, type MechanismSpan } from './mechanisms';

/** Each name in a sentence is swapped for one sign, so that patterns need to know only the grammar between them. */
export const DRUG = 'Ⓓ';
export const CONDITION = 'Ⓒ';
/** An effect against the condition: "antidepressant", "antitumour". */
export const REMEDY = 'Ⓡ';
const MECHANISM = 'Ⓜ';

/** One mention of a mechanism, with the sentence on either side of it in signs and lower case. */
export interface Mention {
  mechanism: Mechanism;
  before: string;
  after: string;
  /** Where the mechanism is part of the drug's own name ("SGLT2 inhibitors"), the rest of that name. */
  inDrugName?: string;
}

export interface Passage {
  citation: Citation;
  mentions: Mention[];
}

type Mark = Span & { sign: string; mechanism?: Mechanism };
type Assertion = { text: string; mechanisms: MechanismSpan[] };

const remembered = new LRUCache<string, Assertion[]>({
  maxSize: 16 * 2 ** 20,
  sizeCalculation: (_, record) => 4 * record.length + 200,
});
/** A record reads the same for each of an open question's candidates that it does not name. */
const withoutDrug = new WeakMap<Evidence, { condition: Concept; passages: Passage[] }>();
const LONGEST_SENTENCE = 700;
const NOT_ASSERTED =
  /\?|^To [a-z]+ |\b(?:whether|if|aim(?:s|ed)?|sought|objective|purpose|hypothesi[sz]ed?|hypothesis (?:that|is|was)|unclear|unknown|uncertain|controversial|elusive|poorly understood|remains? to be|yet to be|little is known|to (?:investigate|determine|examine|explore|evaluate|assess|test|elucidate|clarify|study|compare)|(?:we|study|review|article|paper) (?:\w+ )?(?:investigat|examin|explor|evaluat|assess|test|measur|discuss|summari|review|analy[sz]|compar|focus)\w*|(?:was|were) (?:\w+ )?(?:investigated|examined|explored|evaluated|assessed|tested|measured|determined|analy[sz]ed)|will)\b/i;

/** Retracted and withdrawn work proves nothing, and a web page is no study. */
export function isCitable(record: Evidence): boolean {
  return record.source !== 'web' && !isStruck(record);
}

/** The sentences of a record that assert something about a target or pathway. */
export function readPassages(record: Evidence, drug: Concept, condition?: Concept): Passage[] {
  const whole = `${record.title}\n${record.text}`;
  const findDrug = finderFor(drug, whole);
  if (findDrug(whole).length) return passagesOf(record, whole, findDrug, condition);
  if (!condition) return [];
  const known = withoutDrug.get(record);
  const passages = known?.condition === condition ? known.passages : passagesOf(record, whole, () => [], condition);
  withoutDrug.set(record, { condition, passages });
  return passages;
}

function passagesOf(record: Evidence, whole: string, findDrug: Finder, condition?: Concept): Passage[] {
  // A registry entry's title says what is to be tested.
  const sentences = assertions(record.trial ? record.text : whole);
  const findCondition = condition && sentences.length ? conditionFinder(condition, whole) : () => [];

  return sentences.flatMap(({ text, mechanisms }) => {
    const drugs = findDrug(text);
    if (!drugs.length && !condition) return [];

    const marks = withoutOverlaps([
      ...drugs.map(({ start, end }) => ({
        start,
        end: /['’]s$/.test(text.slice(start, end)) ? end - 2 : end,
        sign: DRUG,
      })),
      ...findCondition(text),
      ...mechanisms.map((span) => ({ ...span, sign: MECHANISM })),
    ]);
    const inNames = mechanisms.flatMap(({ mechanism, start, end }) => {
      const name = drugs.find((span) => span.start <= start && end < span.end);
      return name ? [{ mechanism, before: '', after: '', inDrugName: text.slice(end, name.end).toLowerCase() }] : [];
    });
    return [{ citation: { evidenceId: record.id, quote: text }, mentions: [...inNames, ...mentionsIn(text, marks)] }];
  });
}

/** Remembered, as the judge reads the same records in every round and for every candidate. */
function assertions(record: string): Assertion[] {
  const found =
    remembered.get(record) ??
    splitSentences(record)
      .filter(({ text, part }) => part !== 'methods' && text.length <= LONGEST_SENTENCE)
      .map(({ text }) => ({ text, mechanisms: findMechanisms(text) }))
      .filter(({ text, mechanisms }) => mechanisms.length && !NOT_ASSERTED.test(text));
  remembered.set(record, found);
  return found;
}

function conditionFinder(condition: Concept, record: string): (sentence: string) => Mark[] {
  const findNames: Finder = finderFor(condition, record);
  const stems = [condition.name, ...condition.synonyms]
    .filter((name) => /^[a-z]{5,}$/i.test(name))
    .map((name) => name.replace(/(?<=.{5})(?:ion|es|ia|is|y|s)$/, ''));
  const stem = `(?:${stems.join('|') || '(?!)'})[a-z]{0,4}`;
  const derived = new RegExp(
    `\\b(?:(anti-?)${stem}(?:-like)?(?= (?:effect|action|activit|respons|propert|efficac))|${stem}-like)`,
    'gi',
  );
  return (sentence) => [
    ...[...sentence.matchAll(derived)].map(({ 0: word, 1: anti, index }) => ({
      start: index,
      end: index + word.length,
      sign: anti ? REMEDY : CONDITION,
    })),
    ...findNames(sentence).map((span) => ({
      ...span,
      sign: namesRemedy(sentence.slice(span.start, span.end), condition) ? REMEDY : CONDITION,
    })),
  ];
}

/** The longer name wins: "target of rapamycin" is no mention of rapamycin. */
function withoutOverlaps(marks: Mark[]): Mark[] {
  const kept: Mark[] = [];
  for (const mark of marks.toSorted((a, b) => b.end - b.start - (a.end - a.start))) {
    if (!kept.some((other) => other.start < mark.end && mark.start < other.end)) kept.push(mark);
  }
  return kept.sort((a, b) => a.start - b.start);
}

function mentionsIn(text: string, marks: Mark[]): Mention[] {
  const plain = (from = 0, to?: number): string => text.slice(from, to).replace(/[Ⓐ-ⓩ]/g, '').toLowerCase();
  const signed = marks.map((mark, at) => plain(marks[at - 1]?.end, mark.start) + mark.sign).join('');
  const pieces = (signed + plain(marks.at(-1)?.end))
    .replace(/[‐-―]/g, '-')
    .replace(/’/g, "'")
    .replace(/\s+/g, ' ')
    .replace(/([ⒹⒸ]) ?\(\1s?\)/g, '$1')
    .replace(/ ?\([^()Ⓜ]{0,80}\)/g, (aside) => (/^ ?\(Ⓓ\)/.test(aside) ? aside : ''))
    .split(MECHANISM);
  return marks
    .flatMap(({ mechanism }) => mechanism ?? [])
    .map((mechanism, at) => ({
      mechanism,
      before: pieces.slice(0, at + 1).join(MECHANISM),
      after: pieces.slice(at + 1).join(MECHANISM),
    }));
}
