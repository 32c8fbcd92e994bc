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

export interface DesignFeatures {
  has: (cue: DesignCue) => boolean;
  /** Each feature that is present, with its value. */
  values: Map<string, number>;
}

export function designFeatures(record: { title: string; text: string }): DesignFeatures {
  const title = plain(record.title);
  const text = plain(record.text)
    .split(/(?<=\.) /)
    .filter((sentence) => !(CALL_FOR_TRIALS.test(sentence) && TRIAL_WORD.test(sentence)))
    .join(' ');
  const values = new Map([['bias', 1]]);
  for (const [name, pattern] of Object.entries(TITLE_CUES)) if (pattern.test(title)) values.set(`title.${name}`, 1);
  for (const [name, pattern] of Object.entries(TEXT_CUES)) if (pattern.test(text)) values.set(`text.${name}`, 1);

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
  const found = new Set(values.keys());
  for (const cue of FOR_RULES_ONLY) values.delete(cue);
  return { has: (cue) => found.has(cue), values };
}

function plain(text: string): string {
  return text
    .slice(0, LONGEST_TEXT)
    .replace(/\b(Background|Methods|Results|Findings|Conclusions?)(?=[A-Z\d])/g, '$1: ')
    .toLowerCase()
    .replace(/[‐-―]/g, '-')
    .replace(/[^\S\n]+/g, ' ');
}
