import { TEXT_CUES, TITLE_CUES } from './design-cues';
import words from './design-words.json';

export type DesignCue = `title.${keyof typeof TITLE_CUES}` | `text.${keyof typeof TEXT_CUES}`;

/** Words of method and reporting only, so that no drug or disease can stand in for a design. */
const WORDS = new Set(words);
/** "Randomised trials are needed" says that this is not one. */
const CALL_FOR_TRIALS = /\b(?:needed|need (?:for|to)|warrant\w*|future|awaited|(?:is|are) required|should be|larger)\b/;
const TRIAL_WORD = /random|blind|placebo/;
const LONGEST_TEXT = 8000;
/** As features these made the model take reviews for trials. */
const FOR_RULES_ONLY: DesignCue[] = ['title.open', 'text.narrated'];

const CUES = new Map([
  ...Object.entries(TITLE_CUES).map(([name, pattern]) => [`title.${name}` as DesignCue, pattern] as const),
  ...Object.entries(TEXT_CUES).map(([name, pattern]) => [`text.${name}` as DesignCue, pattern] as const),
]);
const FOR_THE_MODEL = [...CUES.keys()].filter((cue) => !FOR_RULES_ONLY.includes(cue));

export interface DesignFeatures {
  has: (cue: DesignCue) => boolean;
  /** Each feature that is present, with its value. */
  readonly values: Map<string, number>;
}

/** Nothing is searched for until it is asked about, since a paper's indexing or title often settles its design. */
export function designFeatures(record: { title: string; text: string }): DesignFeatures {
  const title = plain(record.title);
  const text = withoutCallsForTrials(plain(record.text));
  const found = new Map<DesignCue, boolean>();
  function has(cue: DesignCue): boolean {
    const present = found.get(cue) ?? Boolean(CUES.get(cue)?.test(cue.startsWith('title.') ? title : text));
    found.set(cue, present);
    return present;
  }
  return {
    has,
    get values() {
      return valuesOf(FOR_THE_MODEL.filter(has), text);
    },
  };
}

function withoutCallsForTrials(text: string): string {
  if (!TRIAL_WORD.test(text) || !CALL_FOR_TRIALS.test(text)) return text;
  return text
    .split(/(?<=\.) /)
    .filter((sentence) => !(TRIAL_WORD.test(sentence) && CALL_FOR_TRIALS.test(sentence)))
    .join(' ');
}

function valuesOf(cues: DesignCue[], text: string): Map<string, number> {
  const values = new Map([['bias', 1]]);
  for (const cue of cues) values.set(cue, 1);
  const tokens = text.match(/[a-z]+|\d+/g) ?? [];
  let numbers = 0;
  let past = 0;
  for (const token of tokens) {
    if (WORDS.has(token)) values.set(token, 0.4);
    if (token < 'a') numbers++;
    if (token === 'was' || token === 'were') past++;
  }
  values.set('share.numbers', Math.min(1.5, (numbers * 10) / (tokens.length + 20)));
  values.set('share.past', Math.min(1.5, (past * 40) / (tokens.length + 20)));
  return values;
}

function plain(text: string): string {
  return text
    .slice(0, LONGEST_TEXT)
    .replace(/\b(Background|Methods|Results|Findings|Conclusions?)(?=[A-Z\d])/g, '$1: ')
    .toLowerCase()
    .replace(/[‐-―]/g, '-')
    .replace(/[^\S\n]{2,}|[^\S\n ]/g, ' ');
}
