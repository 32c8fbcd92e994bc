import {
  type CueFeatures,
  cueFeatures,
  type ReadingFeatures,
} from '$lib/server/research/appraise/direction/cue-features';
import { type Head, HEADS, type Label } from '$lib/server/research/appraise/direction/mixture';
import { markPassage, parseStudy, poseQuestion } from '$lib/server/research/appraise/direction/passages';
import { sentenceFeatures } from '$lib/server/research/appraise/direction/sentence-features';
import type { LabelledRow } from '../../eval/data';

export interface Example {
  article: number;
  label: Label;
  /** A copy of a question with its arms exchanged, to learn from but not to score. */
  swapped: boolean;
  sentences: { features: Int32Array; marked: boolean; cues: CueFeatures<Int32Array>[] }[];
}

/** A feature seen in fewer articles than this says more about those articles than about language. */
const MIN_ARTICLES = 6;

class Vocabulary {
  readonly kept: string[] = [];
  private readonly ids = new Map<string, number>();
  private readonly entries: { name: string; articles: number; last: number; id?: number }[] = [];

  /** Provisional ids. The rows of an article must come together. */
  count(features: string[], article: number): Int32Array {
    return Int32Array.from(features, (name) => {
      let id = this.ids.get(name);
      if (id === undefined) this.ids.set(name, (id = this.entries.push({ name, articles: 0, last: -1 }) - 1));
      const entry = this.entries[id]!;
      if (entry.last !== article && ++entry.articles === MIN_ARTICLES) entry.id = this.kept.push(name) - 1;
      entry.last = article;
      return id;
    });
  }

  settle(ids: Int32Array): Int32Array {
    return ids.map((id) => this.entries[id]?.id ?? -1).filter((id) => id >= 0);
  }
}

export function buildExamples(rows: LabelledRow[]): { examples: Example[]; features: Record<Head, string[]> } {
  const vocabularies = byHead(() => new Vocabulary());
  const articles = new Map<string, LabelledRow[]>();
  for (const row of rows) articles.set(articleOf(row), [...(articles.get(articleOf(row)) ?? []), row]);
  const counted = [...articles.values()].flatMap((questions, article) =>
    [...questions, ...(article % 2 ? [] : swapArms(questions))].map((row, i) =>
      encode(describe(row, article, i >= questions.length), (head, names) => vocabularies[head].count(names, article)),
    ),
  );
  const examples = counted.map((example) => encode(example, (head, ids) => vocabularies[head].settle(ids)));
  return { examples, features: byHead((head) => vocabularies[head].kept) };
}

export function byHead<Value>(make: (head: Head) => Value): Record<Head, Value> {
  return Object.fromEntries(HEADS.map((head) => [head, make(head)])) as Record<Head, Value>;
}

const articleOf = (row: LabelledRow): string => row.id.replace(/-\d+$/, '');

type Described<Features> = Omit<Example, 'sentences'> & {
  sentences: { features: Features; marked: boolean; cues: CueFeatures<Features>[] }[];
};

/** Questions mostly name the arms in the abstract's order. A few exchanged copies keep the model from relying on it. */
function swapArms(questions: LabelledRow[]): LabelledRow[] {
  const row = questions.find(({ expected }) => expected !== 'no_difference');
  if (!row) return [];
  const expected = row.expected === 'higher' ? 'lower' : 'higher';
  return [{ ...row, intervention: row.comparator, comparator: row.intervention, expected }];
}

function describe(row: LabelledRow, article: number, swapped: boolean): Described<string[]> {
  const { title = '', abstract = '' } = row.studies[0] ?? {};
  const study = parseStudy({ title, text: abstract });
  const question = poseQuestion(row, study);
  const passages = study.sentences.map((sentence) => markPassage(sentence, question));
  const features = sentenceFeatures(passages, question);
  const from = abstract.indexOf(row.evidence ?? '');
  const to = from + (row.evidence?.length ?? 0);
  const sentences = passages.map((passage, i) => {
    const start = abstract.indexOf(passage.text);
    const overlap = Math.min(to, start + passage.text.length) - Math.max(from, start);
    const marked = start >= 0 && overlap >= Math.min(20, to - from);
    return { features: features[i] ?? [], marked, cues: cueFeatures(passage, question, passages) };
  });
  return { article, swapped, label: row.expected as Label, sentences };
}

function encode<From>(example: Described<From>, convert: (head: Head, features: From) => Int32Array): Example {
  const sentences = example.sentences.map(({ features, marked, cues }) => ({
    features: convert('sentence', features),
    marked,
    cues: cues.map(({ sign, focus, reading }): CueFeatures<Int32Array> => {
      const { differs, literal, subject } = reading();
      const encoded: ReadingFeatures<Int32Array> = {
        differs: convert('differs', differs),
        literal: convert('literal', literal),
        subject: [convert('subject', subject[0]), convert('subject', subject[1])],
      };
      return { sign, focus: convert('focus', focus), reading: () => encoded };
    }),
  }));
  return { ...example, sentences };
}
