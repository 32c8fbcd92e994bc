import type { Evidence } from '$lib/domain/evidence';
import { splitSentences, type Part, type Sentence } from '../text/sentences';
import { AIM, BARE_LABEL, BARE_LABEL_PARTS, BOILERPLATE, CONCLUDES, METHOD, OWN_RESULT } from './section-cues';

export type Section = 'title' | 'background' | 'aim' | 'methods' | 'results' | 'conclusions' | 'other';

export interface OutlinedSentence {
  text: string;
  section: Section;
}

type Piece = Pick<Sentence, 'text' | 'part'>;

/** No real sentence is longer, and the cap bounds the work of every pattern. */
export const LONGEST_SENTENCE = 1200;
const outlines = new WeakMap<Evidence, OutlinedSentence[]>();

export function normalised(text: string): string {
  return text
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .replace(/[‐-―−]/g, '-')
    .replace(/·/g, '.')
    .replace(/’/g, "'");
}

/** A record's sentences, each in its section, which is inferred where the abstract has no labels. */
export function outlineOf(record: Evidence): OutlinedSentence[] {
  const known = outlines.get(record);
  if (known) return known;
  const sentences = withBareLabels(splitSentences(record.text).flatMap(unglued)).map(({ text, part }) => {
    const plain = normalised(text.slice(0, LONGEST_SENTENCE).toLowerCase());
    return { text, plain, part: isBoilerplate(plain) ? ('other' as const) : part };
  });
  const last = sentences.findLastIndex(({ part }) => part !== 'other');
  const labelledEnd = sentences.some(({ part }) => part === 'conclusions');
  const opening = sentences.findIndex(({ plain }) => AIM.test(plain) || METHOD.test(plain) || OWN_RESULT.test(plain));
  let concluding = false;
  const outline = sentences.map(({ text, plain, part }, index) => {
    const closes = index === last || (index >= last - 2 && index > 1 && !/\d\.\d|\d ?%/.test(plain));
    const mayConclude = !labelledEnd && (part === 'unlabelled' || part === 'results');
    concluding ||= mayConclude && index >= last / 2 && (CONCLUDES.test(plain) || (closes && part === 'unlabelled'));
    const before = index < (opening < 0 ? Math.min(2, last) : Math.min(opening, 4));
    return { text, section: sectionOf(plain, concluding && mayConclude ? 'conclusions' : part, before) };
  });
  outlines.set(record, outline);
  return outline;
}

function isBoilerplate(plain: string): boolean {
  return BOILERPLATE.test(plain) && (plain.length < 160 || /^\(?fund/.test(plain));
}

function sectionOf(plain: string, part: Part, beforeOwnWork: boolean): Section {
  if (part === 'background') return AIM.test(plain) ? 'aim' : 'background';
  if (part !== 'unlabelled') return part;
  if (beforeOwnWork) return 'background';
  if (OWN_RESULT.test(plain)) return 'results';
  if (AIM.test(plain)) return 'aim';
  return METHOD.test(plain) ? 'methods' : 'results';
}

/** Some sources drop the colon after a label: "Conclusions In adults with…". */
function withBareLabels(sentences: Piece[]): Piece[] {
  let bare: { part: Part; within: Part } | undefined;
  return sentences.map(({ text, part }) => {
    const label = BARE_LABEL.exec(text)?.[0];
    if (label) {
      const named = BARE_LABEL_PARTS.find(([, pattern]) => pattern.test(label))?.[0] ?? 'methods';
      // Other labels may go unrecognised, so only the closing parts are trusted to run on.
      bare = named === 'results' || named === 'conclusions' ? { part: named, within: part } : undefined;
      return { text: text.slice(label.length), part: named };
    }
    return { text, part: bare?.within === part ? bare.part : part };
  });
}

/** Where markup was stripped carelessly, no space follows a full stop. */
function unglued({ text, part }: Sentence): Piece[] {
  return text
    .split(
      /(?<=[a-z)]{2}[.?])(?:: )?(?=[A-Z][a-z ]|[A-Z]{3})|(?<=\.) ?(?=clinicaltrials\.gov |TRIAL REG|FUNDING)| (?=(?:RESULTS|CONCLUSIONS?|INTERPRETATION): )/,
    )
    .map((piece) => ({ text: piece, part }));
}
