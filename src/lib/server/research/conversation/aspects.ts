/** One thing that a follow-up asks of the evidence. `ids` picks out the records that it means. */
export interface Aspect {
  kind:
    | 'record'
    | 'stopped'
    | 'harms'
    | 'dose'
    | 'running'
    | 'mechanism'
    | 'against'
    | 'largest'
    | 'strongest'
    | 'latest'
    | 'summary';
  ids?: string[];
}

const STUDY = '(?:study|studies|trials?|papers?|evidence|research)';

/** The first that matches wins. */
const CUES: [Aspect['kind'], RegExp][] = [
  [
    'stopped',
    new RegExp(
      `\\b(?:why|reasons?|${STUDY})\\b.{0,60}\\b(?:stop(?:ped)?|terminated|halted|suspended|withdrawn|end(?:ed)? early)\\b|\\b(?:stopped|terminated) ${STUDY}`,
      'i',
    ),
  ],
  [
    'harms',
    /\b(?:side[ -]?effects?|adverse|harms?|harmful|safe|safety|dangerous|toxic\w*|tolera\w+|the risks|any risks?|downsides?|addictive|the catch)\b|^risks?\W*$/i,
  ],
  ['dose', /\b(?:(?<!(?:low|high)[ -])dos(?:es?|ages?|ing)|how much\b.{0,30}\b(?:take|given?|used?))\b/i],
  [
    'running',
    new RegExp(
      `\\b(?:ongoing|running|recruiting|under ?way|upcoming|in progress|planned)\\b|\\bjoin an? ${STUDY}|^(?:are there )?any trials\\W*$`,
      'i',
    ),
  ],
  [
    'mechanism',
    /\b(?:mechanisms?|pathways?|mode of action|(?:how|why) (?:does|do|might|would|could|may)\b.{1,40}\b(?:work|act))\b/i,
  ],
  [
    'against',
    new RegExp(
      `\\b(?:${STUDY} against|(?:negative|null|failed|contradict\\w+|conflicting) (?:${STUDY}|results|findings)|${STUDY}\\b.{0,20}\\b(?:disagree|no (?:benefit|effect)))`,
      'i',
    ),
  ],
  [
    'largest',
    new RegExp(`\\b(?:largest|biggest)\\b|\\bhow (?:many (?:people|patients|participants)|big|large)\\b`, 'i'),
  ],
  [
    'strongest',
    new RegExp(
      `\\b(?:strongest|best|main|most important) (?:\\w+ )?${STUDY}|\\b${STUDY}\\b.{0,12}\\bstrongest\\b|^(?:(?:show|give) me |what are )?(?:the |your )?(?:sources|references|citations|${STUDY})\\W*$|\\beffect sizes?\\b`,
      'i',
    ),
  ],
  ['latest', new RegExp(`\\b(?:latest|newest|most recent)\\b|\\b(?:any|anything) (?:new|recent)\\b`, 'i')],
  [
    'summary',
    /^(?:why|really|so|shorter|simpler|more|go on)\W*$|^(?:so |but |and )?does it (?:really )?work\W*$|\b(?:yes or no|eli5|explain like|plain english|limitations|what does (?:that|(?:not )?supported|promising|mixed|insufficient|the verdict) mean|how (?:sure|certain|confident|strong|reliable|good)|why (?:is|was) (?:the )?(?:verdict|certainty|that)|summar(?:y|i[sz]e)|sum (?:it )?up|in short|bottom line|tl;? ?dr|simple terms|explain (?:that|this|the verdict)|are you sure|should I (?:take|try)|tell me more\W*$)/i,
  ],
];

export function readAspect(question: string): Aspect['kind'] | undefined {
  return CUES.find(([, cue]) => cue.test(question))?.[0];
}

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth', 'tenth'];
const CITED = new RegExp(
  `\\[(\\d{1,3})\\]|(?:#|\\b(?:reference|ref|citation|source|study|paper|number)\\.? ?#?)(\\d{1,3})\\b|\\b(${ORDINALS.join('|')}) (?:one|study|paper|reference|citation|source)\\b`,
  'gi',
);

/** The citation numbers in "tell me more about [3]", "reference 3" or "the third study". */
export function readCitationNumbers(question: string): number[] {
  const alone = /^(?:(?:and|what|how|tell me|more|about|on|explain|open) )*(\d{1,2})\W*$/i.exec(question);
  if (alone) return [Number(alone[1])];
  const numbers = [...question.matchAll(CITED)].map(([, bracketed, named, ordinal = '']) =>
    Number(bracketed ?? named ?? ORDINALS.indexOf(ordinal.toLowerCase()) + 1),
  );
  return [...new Set(numbers)].slice(0, 4);
}
