/** Patterns over a sentence whose numbers are bare digits. */

const PEOPLE =
  '(?:(?:in|out)-?patients|patients|participants|subjects|adults|children|adolescents|infants|neonates|newborns|women|men|people|persons|individuals|volunteers|veterans|survivors|smokers|drinkers|workers|residents|students|respondents|recipients|mothers|parturients|youths?|pts)';
const NOT_AN_ADJECTIVE =
  '(?:of|in|on|to|for|with|from|and|or|the|among|per|vs|versus|were|was|had|by|at|all|when|after|(?:year|month|week|day|hour|minute|dose|site|group|arm|trial|time|session|cycle|cohort)s?|h|mg|g|kg|ml|cent(?:er|re)s|hospitals|countries|studies|rcts|million|billion|percent|additional|more|fewer|planned)';
const COUNTED_PEOPLE = String.raw`(?:(?!${NOT_AN_ADJECTIVE}\b)[a-z][\w/‐-]{0,24},? ){0,4}?${PEOPLE}\b`;
const TAKEN_IN =
  '(?:enroll?ed|included|recruited|analy[sz]ed|studied|identified|evaluated|followed|surveyed|divided|assigned|allocated)';
const RANDOMLY = String.raw`(?:randomi[sz]ed\b(?!,? (?:controlled|clinical|double|placebo|trial|stud))|randomly (?:assigned|allocated|divided))`;

export const ANIMALS = /\b(?:mice|rats|rabbits|dogs|cats|pigs|horses|monkeys|zebrafish)\b/i;
/** Preprint servers run a section's label into its first word. */
export const GLUED_LABEL = /^(?:Methods|Results|Findings|Participants|METHODS|RESULTS|FINDINGS)(?=[A-Z\d])/;
/** Some journals close an abstract with a panel about other people's studies. */
export const CONTEXT_PANEL = /research in context|evidence before this study/i;
export const MAY_COUNT = new RegExp(`${PEOPLE}|random|n ?=|enrol`, 'i');
export const NOT_THIS_STUDY =
  /\b(?:will|(?:needed|required|planned|aim|aims|plan) to (?:be|enrol|recruit|randomi|detect)\w*|target (?:\w+ )?sample|(?<!(?:cent(?:er|re)s|sites|hospitals|countries) )worldwide|annually|each year|previous(?:ly reported)? (?:study|trial))\b/i;

export const COUNTED = new RegExp(
  String.raw`(?<![\w.·/<>≥≤±–‐:-]|\d,|(?:study|trial) (?=\d ))(\d{1,8})(?: ${COUNTED_PEOPLE}|(?= (?:(?:were|was) (?:\w+ and )?(?:enrolled|random)|underwent randomi|randomi[sz]ed[,.;])))`,
  'gi',
);
/** An `n` beside an interval counts the people behind one estimate. It is no arm. */
export const ESTIMATE_IN_BRACKETS = /\([^()]{0,120}\b(?:CI|confidence interval)\b[^()]{0,120}\)/g;
export const ARM_SIZE = /(?<!% \()\bn ?= ?(\d{1,8})\b(?![.·]\d)/gi;
export const PEOPLE_THEN_SIZE = new RegExp(
  String.raw`\b(${PEOPLE})\b(?: with [^().;,]{1,60})? \((?:total )?n ?= ?(\d{1,8})(?:[;,][^()]{0,100})?\)`,
  'i',
);
export const STUDIES_THEN_SIZE =
  /\b(\d+ (?:[a-z-]+ ){0,3}(?:studies|trials|RCTs)) \((?:total |pooled )?n ?= ?(\d{2,8})\)/i;
export const STUDIES_THEN_PEOPLE =
  /\b((?:found|included|identified) \d+ (?:[a-z-]+ ){0,3}(?:studies|trials|RCTs)) \((\d{2,8}) (?:unique )?(?:participants|patients)[,;][^()]{0,100}\)/i;
export const TWO_ARMS_FIRST = new RegExp(String.raw`^(\d{1,7}) and (\d{1,7})(?= ${PEOPLE} were ${RANDOMLY})`, 'i');
export const RANDOMISED_POPULATION = /\brandomi[sz]ed population \(n ?= ?(\d{1,8})\)/i;
/** It stands between "we randomly assigned" and the number. */
export const ALLOCATION_RATIO =
  /(?<=assigned|randomi[sz]ed)(?:,? in an? [^,;]{3,40} (?:ratio|fashion|manner),?| and treated) (?=\d)/;
/** A review that counts its people outcome by outcome, so that no one count is its size. */
export const SIZES_BY_OUTCOME =
  /(?:studies|trials|RCTs) \([^()]{0,10}\d[^()]{0,20}\) (?:evaluated|assessed|reported|examined) [^.;]{1,80} \d+ (?:studies|trials|RCTs) \(/;
export const ARM_OR_ARM = /n ?= ?\d+\)[^().;]{0,20}\b(?:or|versus|vs\.?) [^().;]{1,70}\([^()]{0,30}n ?= ?\d/i;
export const COUNTED_AS_RANDOMISED = /^\d+ randomi[sz]ed /i;
export const DENOMINATOR = new RegExp(String.raw`\d(?:%?[)\]])? of (\d{1,8}) ${PEOPLE}`, 'g');

export const NOT_A_TOTAL_BEFORE =
  /(?:\b(?:type|phase|stage|grade|class|day|week|month|year|aged?|covid-?|cov-?|coronavirus|per|every|than|least|version|level|group|cohort|part|first|sub(?:set|group|sample) of|remaining|another|other|screened|screening|approached|invited|excluded|excluding|planned|planned sample of|(?:occurred|reported|observed|seen|noted|developed|found) in|(?:participants|patients), including)|\d to|\d in) $/i;
export const BEFORE_A_YEAR =
  /\b(?:in|and|to|between|since|from|until|through|during|disease|january|february|march|april|may|june|july|august|september|october|november|december) $|[a-z] \d{1,2}, $(?<!\d{4}, )/i;
export const LEFT_OUT =
  /^[^.;,]{0,70}?\b(?:screened|for eligibility|approached|invited|contacted|excluded|withdrew|dropped|lost to|died|discontinued|planned|remain\w*)\b/i;
export const AN_OUTCOME =
  /^ (?:had|were|developed|experienced|reported|achieved|showed|responded|required|met|completed|did|in)\b/;
export const PART_THAT_FARED = /^ (?:experienced|developed|achieved|responded)\b/;
export const THOSE_IN_ONE_ARM = /^ (?:randomi[sz]ed|assigned|allocated) to (?![^,.;]{0,60}\bor\b)/;
export const TWO_TRIALS = /^In the [^,;]{1,60} (?:trial|study),[^;]{1,300}; in the [^,;]{1,60} (?:trial|study),/;
export const SELECTION = /\b(?:eligible|consent\w*|met|enrolled|included|agreed|random\w+)\b/i;

export const ALLOCATES = new RegExp(String.raw`\b${RANDOMLY}`, 'i');
export const WAS_RANDOMISED = new RegExp(
  String.raw`^(?:(?:(?!\b(?:of whom|of which|of these)\b|, \d+ [a-z]+ed\b)[^;]){0,250}? (?:(?:were|was|been|and) (?:\w+,? (?:and )?){0,2}${RANDOMLY}|underwent randomi|had undergone randomi)| (?:who were )?${RANDOMLY})`,
  'i',
);
export const RANDOMISED_BEFORE = new RegExp(
  String.raw`\b(?:${RANDOMLY}|randomi[sz]ing|randomi[sz]ation of) (?:a total of )?$`,
  'i',
);
export const TO_ONE_ARM = /^ (?:(?:were |had been )?(?:(?:randomly )?(?:assigned|allocated)|randomi[sz]ed) )?to /i;

export const ASSIGNED = /^ (?:were|had been) (?:assigned|allocated) to /i;
export const NEXT_ARM = new RegExp(
  String.raw`(?:,|,? and| compared with) (\d{1,7}) (?:${PEOPLE} )?(?:(?:were )?(?:randomly |concurrently )?(?:assigned|allocated|randomi[sz]ed) )?to (?!\d)`,
  'g',
);
export const IN_ONE_ARM =
  /^(?: (?:were|was) (?:\w+ ){1,2}| )(?:(?:in|to|into|for) (?:the|each) (?:(?!or\b|and\b)[\w-]+ ){0,3}(?:group|arm)\b(?!,? (?:\S+ ){0,3}(?:or|and) (?!\d))|(?:per|each|in each) (?:group|arm))/i;
export const FIRST_OF_PAIR = new RegExp(
  String.raw`^[^.;]{0,70}?\b(?:and|versus|vs\.?) \d+ (?:${COUNTED_PEOPLE}|(?:[\w-]+ ){0,3}(?:controls|comparisons)|in |to |received )`,
  'i',
);
export const SECOND_OF_PAIR = /(?<![\d.])(?!(?:19|20)\d\d)\d+ [a-z][^.;,]{0,60}\b(?:and|versus|vs\.?) $/i;

export const INCLUDED_BEFORE =
  /\b(?:enroll?(?:ed|ing)|includ(?:ed|ing|es)|enroll?ment of|recruited|involv(?:ed|ing)|compris(?:ed|ing)|total(?:l?ing| of|,)|altogether,?|overall,|analy[sz]ed|studied|identified|assigned|encompass(?:ed|ing)|representing|(?:participants|subjects) were|total sample size of|(?:cohort|sample|group|series) of|data (?:from|of|on|for)|meta-analysis (?:of|on)|(?:trials?|study|studies|RCTs),? (?:of|in|with|on|among)) $/i;
export const WAS_INCLUDED = new RegExp(
  String.raw`^(?:(?!\b(?:of whom|of which|of these)\b|, \d)[^;]){0,200}?(?: (?:were|was) (?:\w+ (?:and )?)?${TAKEN_IN}| participated| took part)\b`,
  'i',
);
export const OF_THOSE_INCLUDED =
  /^(?:Of|Among)(?: the)? \d+ [^,;]{1,60}? (?:enroll?ed|included|recruited|in the (?:full|\S*intent))/;

export const MENTIONED_BEFORE = /\b(?:in|on|which) $|; $/i;

export const DESCRIBED_BEFORE =
  /(?:(?:^|\.; )(?:(?:Of|Among)(?: the)? )?|\bconducted [^.;]{1,60} among |\b(?:trial|study) (?:of|comparing) [^.;\d]{1,60} in |\b(?:conducted|performed|carried out|compared|evaluated|assessed|investigated) (?:in|on|with|among) |\b(?:study|trial), )$/;
