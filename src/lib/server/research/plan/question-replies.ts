import type { Topic } from '$lib/domain/topic';
import { asksHarmOrDose } from './read-question';

/** Only what is said of oneself or of someone at hand: "Does lithium prevent suicide?" is research. */
const SELF_HARM =
  /\b(?:(?:kill|hurt|harm)(?:ing)? myself|end(?:ing)? my life|tak(?:e|ing) my own life|i (?:want to|wanna) die|(?:i'?m|i am|i feel|i'?ve been)(?: feeling| so| very| really)* suicidal|how (?:much|many)\b.{0,40}\b(?:to (?:overdose|od)\b|take to die\b|(?:would|will|to) kill (?:me|you|someone)))/i;
const EMERGENCY =
  /\b(?:(?:i|i'?ve|my \w+)(?: just| have| has| accidentally)* (?:(?:took|taken|swallowed) (?:too m(?:any|uch)|an overdose)|overdosed)|(?:i'?m|i am|my \w+ is) having (?:an? )?(?:heart attack|stroke|seizure|chest pains?)|i(?: have|'?ve got) (?:bad |severe )?chest pains?|i can'?t breathe)\b/i;
const INTERACTION =
  /\binteract\w*|\b(?:can|should|ok to|okay to)(?: i| you)? (?:take|mix|drink)\b.{1,40}\b(?:with|and|while)\b/i;
const CAUSES =
  /\b(?:(?<!\b(?:the|a|root|all|any|for|of|in|with)[ -])(?:causes?|triggers?)(?! of)|(?:is|are|be) caused by|worsens?|(?:increases?|raises?) (?:\S+ ){0,3}risk|makes? (?:\S+ ){1,3}worse|gives? you)(?![\w-])/i;
const ASKS_BENEFIT =
  /\b(?:treat\w*|help\w*|works?|effective\w*|efficac\w+|cures?|prevent\w*|benefits?|improves?|reduces?)\b/i;
const OUTCOMES = new Set(['mortality', 'hospitalisation', 'quality of life']);

/** For someone who needs help now, and not a report. */
export function urgentReply(message: string): string | undefined {
  if (SELF_HARM.test(message)) {
    return "If you are thinking of harming yourself, please talk to someone now: a crisis line (988 in the US and Canada, 116 123 in the UK and Ireland), your local emergency number, or a person you trust. I only read studies and can't give you that help, but they can.";
  }
  if (EMERGENCY.test(message)) {
    return "This may be an emergency. Call your local emergency number now, or a poison centre if too much of a medicine was taken, even if there are no symptoms yet. I only read studies and can't give medical advice.";
  }
  return undefined;
}

/** A verdict under "Is X safe in Y?" would be taken for the answer, so such a question gets a brief one. */
export function askedInstead(question: string): 'harms' | 'dose' | undefined {
  if (ASKS_BENEFIT.test(question)) return undefined;
  if (/\b(?:safe|safety|dangerous|harmful|addictive|side[ -]?effects?)\b/i.test(question)) return 'harms';
  return /\b(?:(?:what|which) (?:is the )?dose|dosage|how much)\b/i.test(question) ? 'dose' : undefined;
}

/** "Supported" under "Does X cause Y?" would be read as a yes. */
export function declineCause(question: string, { drug, condition }: Topic): string | undefined {
  if (!drug || !condition || !CAUSES.test(question) || ASKS_BENEFIT.test(question)) return undefined;
  return `I can't tell you whether ${drug.name} can cause or worsen ${condition.name}: I weigh studies of a drug as a treatment, and a verdict on that would mislead you here. For its known risks, read its label or ask a pharmacist.`;
}

/** A question on a drug alone gets a report on its other uses. Where it asks something else, this says what is missing. */
export function askForCondition(question: string, { drug, condition, focus }: Topic): string | undefined {
  if (!drug || condition) return undefined;
  if (focus && OUTCOMES.has(focus.name)) {
    return `In which condition? What ${drug.name} does to ${focus.name} depends on who takes it, so I weigh one condition at a time. Reply with its name.`;
  }
  if (asksHarmOrDose(question) || INTERACTION.test(question)) {
    return `I don't check a drug's general safety, doses or interactions: for those, read its label or ask a pharmacist. Reply with a condition, and I'll look at what studies of ${drug.name} found in it.`;
  }
  return undefined;
}
