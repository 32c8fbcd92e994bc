import { splitSentences } from '../../text/sentences';
import { withDigits } from './numbers';

export interface StudyTraits {
  /** A post hoc, subgroup, exploratory, pooled, follow-up or extension report of a trial that is reported elsewhere. */
  secondaryAnalysis: boolean;
  pilot: boolean;
  controlled: boolean;
  blinded: boolean;
  /** What a systematic review is made of. */
  pools?: 'trials' | 'observational' | 'both' | 'preclinical';
  metaAnalysis: boolean;
  /** How many studies a systematic review includes. */
  studyCount?: number;
  /** The study's own name, as its title gives it. */
  acronyms: string[];
}

const ANALYSIS = String.raw`(?:post[ -]?hoc|secondary|subgroup|exploratory|pooled|ancillary|mediation)(?: [\w-]+){0,2} analys[ie]s`;
const SECONDARY_TITLE = new RegExp(
  String.raw`\b(?:${ANALYSIS}|pre-?specified analys[ie]s|post[ -]?hoc|sub-?stud(?:y|ies)|sub-?analysis|re-?analysis|ancillary study|(?<!(?:with|and) (?:an? |its )?(?:\S+ ){0,2})(?:extension (?:study|trial|phase|of)|open-label extension)|follow-up (?:study |analysis |results )?(?:of|from|to) (?:a|the|two)\b.{0,80}\b(?:trials?|study)|(?:insights?|analys[ie]s|data) (?:from|of) (?:the|a|two|three)\b.{0,80}\btrials?)\b`,
  'i',
);
const SECONDARY_TEXT = new RegExp(
  String.raw`\b(?:(?:this|these|present|current)(?: is| was| study is| study was)?(?: an?)? (?:[\w-]+,? ){0,2}(?:${ANALYSIS}|sub-?study|sub-?analysis|ancillary study|extension study|post[ -]?hoc)|data (?:were|was) (?:drawn|pooled|taken|derived) from [^.]{0,100}(?:trials?|study|studies)|(?:using|used|analy[sz]ed) data from [^.]{0,100}trials?|secondary analys[ie]s (?:was|were) (?:conducted|performed) (?:on|using|of)|a subgroup analysis was (?:conducted|performed) in [^.]{0,120}enrolled in|participants were recruited from an? [^.]{0,100}trial|(?:post[ -]?hoc|secondary|pooled)(?: data)? analys[ie]s (?:of|from|using|used) (?:(?:pooled )?data|an?|the [\w -]{2,40} (?:trial|study)|two|three)|(?:primary|main) (?:results|outcomes?|findings)[\w ]{0,30} (?:reported|published) (?:previously|elsewhere)|(?:parent|previously (?:published|reported)) (?:[\w-]+,? ){0,4}trial)\b`,
  'i',
);
const PILOT = /\b(?:pilot|feasibility (?:study|trial|randomi[sz]ed)|proof[ -]of[ -](?:concept|principle))\b/i;
const EARLIER_PILOT = /\b(?:previous|prior|earlier|preceding) (?:\S+ ){0,2}(?:pilot|proof)/gi;
const LATE_PHASE = /\b(?:was|this) (?:a )?(?:\S+ ){0,3}phase (?:3|III)\b/i;
const CONTROLLED =
  /\b(?:placebo|sham|[a-z]+-controlled|controlled(?:,? [\w-]+){0,3} (?:trial|study)|control (?:group|arm|condition)s?|controls|comparator|usual care|standard (?:of )?care|cross-?over|randomi[sz]ed|randomly (?:assigned|allocated|divided)|non-?users|propensity)\b/i;
const UNCONTROLLED =
  /\b(?:single[ -](?:arm|group)|uncontrolled(?:,? [\w-]+){0,2} (?:trial|study)|case series|(?:lack|absence) of (?:an? )?(?:placebo|control))/i;
const BLINDED =
  /\b(?:(?:double|triple|quadruple|single)[ ‐-]?(?:blind|mask|dummy)|placebo[ ‐-]controlled|matching placebo|(?:participants|patients)[\w, ]{0,80} were (?:blinded|masked))/i;
const ASKS_FOR_MORE = /\b(?:needed|warrant\w*|required|future|further|should|larger)\b/i;

const META = /\bmeta[ ‐-]?(?:analy[sz]\w+|regression)|\b(?:random|fixed)[ -]effects? (?:model|meta)/i;
/** The name of the PRISMA guideline, which a review cites whether or not it pools anything. */
const GUIDELINE = /reporting items? for systematic reviews? and meta[ ‐-]?analys[ie]s/gi;
const NO_META =
  /\b(?:preclud\w+|prevent\w+|without|no|not (?:\w+ ){1,3}?)(?: ?(?:a|any|formal|quantitative))* ?meta-?analys|meta-?analys[ie]s (?:was|were|could) not/i;
const SYNTHESIS = /\b(?:systematic(?: \w+){0,2} review|meta[ ‐-]?analy|umbrella review|Cochrane|we searched)/i;
const TRIALS = /\b(?:(?<!non-?)randomi[sz]ed|RCTs?|(?:placebo-|double-blind |\b)controlled trials)\b/i;
const OBSERVATIONAL =
  /\b(?:observational|cohorts?|case[ –-]control|cross-sectional|retrospective|non-?randomi[sz]ed|real-world|open-label|single-arm|case (?:series|reports))\b/i;
const PRECLINICAL = /\b(?:pre-?clinical|animals?|rodents?|mice|mouse|rats?|in vitro)\b/i;
const STUDIES = String.raw`(?:(?!of |in |were |and )[a-z][\w-]*,? ){0,4}?(?:studies|trials|RCTs|articles)\b(?: \([^()]{1,80}\))?`;
const STUDY_COUNT = new RegExp(
  String.raw`\b(?:includ(?:ed|es|ing)|analysis of) (?:a total of )?(?<after>\d{1,3}) ${STUDIES}|(?<![\w.-]|of the )(?<before>\d{1,3}) ${STUDIES}(?: and (?<more>\d{1,3}) ${STUDIES})?,? (?:(?:were|was) (?:\w+ )?(?:included|eligible|analy[sz]ed|pooled)|met |fulfilled|(?:involving|comprising|with|including|encompassing) (?:a total of )?\d)`,
  'gi',
);

const OWN_NAME =
  /\(([A-Z][A-Za-z\d]{2,}(?:[ -][A-Z\d]+){0,2})\)(?=:| (?:[\w-]+ ){0,3}(?:[Tt]rial|[Ss]tudy)\b)|\b([A-Z][A-Za-z]*[A-Z]{2}[A-Za-z\d]*(?:-[A-Za-z\d]+| [A-Z\d]{1,4}\b){0,2}) (?:[Rr]andomi[sz]ed,? |[Cc]linical |[Cc]ontrolled |[Pp]ilot ){0,3}(?:[Tt]rial|[Ss]tudy)\b/g;
const NOT_A_NAME = /^(?:COVID|SARS|HIV|PTSD|ADHD|RCT|MRI|PET|EEG|PCOS|COPD|III[ab]?|MDD|TRD|PASC|ICU|USA)\b/i;

/** What a record says about how its study was run, beyond its design. */
export function readStudyTraits(record: { title: string; text: string; publicationTypes?: string[] }): StudyTraits {
  const { title, text, publicationTypes = [] } = record;
  const sentences = splitSentences(text).filter(({ part }) => part !== 'conclusions' && part !== 'other');
  const own = sentences.map((sentence) => sentence.text).filter((sentence) => !ASKS_FOR_MORE.test(sentence));
  const described = [title, ...own].join('\n').replace(GUIDELINE, 'systematic review');
  const types = publicationTypes.join('\n');
  const synthesis = SYNTHESIS.test(described) || SYNTHESIS.test(types);
  const review = /\breview|meta[ ‐-]?analy/i.test(title);

  return {
    secondaryAnalysis: !review && (SECONDARY_TITLE.test(title) || SECONDARY_TEXT.test(described)),
    pilot:
      !review &&
      (PILOT.test(title) || (PILOT.test(described.replace(EARLIER_PILOT, '')) && !LATE_PHASE.test(described))),
    controlled: /Controlled/.test(types) || (CONTROLLED.test(described) && !UNCONTROLLED.test(described)),
    blinded: BLINDED.test(described) && !/open[ -]label/i.test(title),
    pools: synthesis ? readPools(title, described) : undefined,
    metaAnalysis: META.test(types) || META.test(title) || (synthesis && META.test(described) && !NO_META.test(text)),
    studyCount: synthesis ? readStudyCount(own) : undefined,
    acronyms: readAcronyms(title),
  };
}

function readPools(title: string, described: string): StudyTraits['pools'] {
  if (PRECLINICAL.test(title) && !/\b(?:human|clinical)\b/i.test(title)) return 'preclinical';
  if (/\bonly \w+ (?:were )?(?:randomi[sz]ed|RCTs)/i.test(described.replace(/only (?:include|double|placebo)/gi, '')))
    return 'both';
  for (const passage of [title, described]) {
    const trials = TRIALS.test(passage);
    const observational = OBSERVATIONAL.test(passage);
    if (trials || observational) return trials && observational ? 'both' : trials ? 'trials' : 'observational';
  }
  return /\bplacebo\b/i.test(described) ? 'trials' : undefined;
}

function readStudyCount(sentences: string[]): number | undefined {
  const counts = sentences
    .filter((sentence) => /studies|trials|RCTs|articles/.test(sentence))
    .map(withDigits)
    .flatMap((sentence) => [...sentence.matchAll(STUDY_COUNT)])
    .map(({ groups = {} }) => Number(groups.after ?? groups.before) + Number(groups.more ?? 0));
  // Smaller counts are those of single outcomes.
  return counts.length ? Math.max(...counts) : undefined;
}

function readAcronyms(title: string): string[] {
  const names = [...title.matchAll(OWN_NAME)].map((match) => match[1] ?? match[2] ?? '');
  return [...new Set(names.filter((name) => /[A-Z].*[A-Z]/.test(name) && !NOT_A_NAME.test(name)))];
}
