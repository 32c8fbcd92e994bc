const NAMED_AFTER_MEASURE = /^s?(?: ?[([]\w{2,4}[)\]])? (?:for|of|in) ([a-z][^,;:=()[\]]{2,80})/i;
const EVENT =
  /\b(?:risks?|odds|hazards?|incidence|rates?|likelihood|probability|occurrence) (?:of|for) (?:developing |having )?/gi;
const CHANGE =
  /\b(?:(?:reductions?|decreases?|increases?|improvements?|differences?|changes?|declines?)(?: [a-z]+ [a-z]+)?? in|(?:effects?|impact|benefit) on|reduc(?:ed?|es|ing)|lower(?:ed|s)?|decreas(?:ed?|es|ing)|increas(?:ed?|es|ing)|improv(?:ed?|es|ing)|prolong(?:ed|s)?|prevent(?:ed|s|ing)?|delay(?:ed|s)?|shorten(?:ed|s)?|higher|fewer|greater|longer|shorter|better|worse|associated with|likely to(?: have| be)?|in terms of) /gi;
const SUBJECT = /^(.{3,160}?) (?:occurred|was|were|did|had been|developed|remained|differed)\b/;
const HAPPENED = /\b(?:died|deaths?)\b/;
const PHRASE_END =
  /[,;:([]|\s(?:than|compared|versus|vs|with|was|were|is|are|in|among|between|by|when|while|but|after|at|(?<!time )from|over|during|did|occurred|relative|for|as|that|which|across)\b/;
const LEADING =
  /^(?:[\s,;:.)\]]|(?:and|or|but|nor|the|an?|both|also|as well as|including|however|overall,|similarly|significant(?:ly)?|had|highest|lowest|median|mean|pooled|their|its)\b)+/i;
const NOT_AN_OUTCOME =
  /^(?:\d|(?:by|with|for|in|at|on|to|than|compared|when|from|among|after)\b|(?:time|total|overall)$|there\b|it\b|this\b|these\b|we\b|no\b|not\b|risks?$|odds$|rates?$)|\b(?:groups?|arms?|placebo|patients|participants|those|who|analys[ie]s|results?|trials?|studies|associations?|differences?|effects?|ratios?)\b/i;

/**
 * The outcome that an estimate measures, in the sentence's own words, or '' where that can't be told. The estimate's
 * clause runs from `from` (the end of the last estimate) to `at`; `lead` stands between the measure's name and its value.
 */
export function outcomeBefore(sentence: string, from: number, at: number, lead: string): string {
  if (/\brespectively\b/.test(sentence) && !NAMED_AFTER_MEASURE.test(lead)) return '';
  const clause = withoutBrackets(sentence.slice(Math.max(from, at - 400), at), from > 0);
  const candidates = [
    NAMED_AFTER_MEASURE.exec(lead)?.[1],
    ...[...clause.matchAll(EVENT), ...clause.matchAll(CHANGE)]
      .map((cue) => cue.index + cue[0].length)
      .sort((a, b) => b - a)
      .map((start) => clause.slice(start)),
    SUBJECT.exec(clause)?.[1]?.replace(/^(?:At|After|In|Among|By|During|Over|Compared|Of)\b[^,]*, /, ''),
    HAPPENED.exec(clause)?.[0],
    from > 0 && clause.length < 70 ? clause : undefined,
  ];
  return candidates.map(tidy).find((phrase) => phrase && sentence.includes(phrase)) ?? '';
}

function tidy(candidate = ''): string {
  const phrase = (candidate.replace(LEADING, '').split(PHRASE_END)[0] ?? '').trim().replace(/ (?:and|or|of|to)$/, '');
  const plain = phrase.replace(/^(\d+)[- ](?=day|week|month|year)/, '').replace(/(?:side|adverse)[ -]effects?/, 'harm');
  return phrase.length >= 2 && phrase.length <= 90 && !NOT_AN_OUTCOME.test(plain) ? phrase : '';
}

function withoutBrackets(clause: string, startsInside: boolean): string {
  const closed = clause.replace(/ ?\[[^[\]]{0,200}\]/g, '').replace(/ ?\([^()]{0,200}\)/g, '');
  return (startsInside ? closed.replace(/^[^([]*[)\]]/, '') : closed).replace(/ ?[([][^([]*$/, '');
}
