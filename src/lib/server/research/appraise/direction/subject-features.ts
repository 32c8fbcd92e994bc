import { type Arm, type Mention, otherArm } from './arms';
import type { Cue } from './cues';
import type { Passage, Question } from './passages';
import { armsIn, band } from './sentence-features';

const DISTANCES = [2, 4, 7, 12, 20];
const FILLER = /^(?:the|a|an|those|that|patients|subjects|participants|women|children|group|groups|arm|#|%)$/;

/** The signs that a cue speaks of this arm. Both arms get the same features, so their order cannot matter. */
export function subjectFeatures(arm: Arm, cue: Cue, cues: Cue[], passage: Passage, question: Question): string[] {
  const { mentions, masked } = passage;
  const sort = cue.kind === 'pair' ? 'pair' : cue.kind === 'interval' || cue.kind === 'ratio' ? 'effect' : 'word';
  const own = mentions.filter((mention) => mention.arm === arm);
  const [before, after] = [mentions.findLast(({ to }) => to < cue.at), mentions.find(({ from }) => from > cue.at)];
  const good = question.higherIsBetter;
  const control = question.arms.control;
  const features = [
    `asked=${arm},${armsIn(passage)},${sort}`,
    `control=${control && control === arm}`,
    `larger=${question.arms.larger && question.arms.larger === arm}`,
    `hopeful=${arm},${good === undefined ? '' : good === cue.sign > 0},${control === undefined}`,
    `named=${own.length > 0},${sort}`,
    `first=${mentions[0]?.arm === arm},${sort}`,
    `favoured=${subjectByRule(cue, passage) === arm},${sort}`,
  ];
  for (const [side, mention] of [
    ['before', own.findLast(({ to }) => to < cue.at)],
    ['after', own.find(({ from }) => from > cue.at)],
  ] as const) {
    if (!mention) continue;
    const reference = isReference(mention, passage);
    const nearest = mention === before || mention === after;
    const between = passage.tokens.slice(Math.min(mention.to, cue.at) + 1, Math.max(mention.from, cue.at));
    const broken = between.some(({ kind, word, bracketed }) => !bracketed && (kind === 'but' || word === ';'));
    const lead = masked.slice(Math.max(0, mention.from - 5), mention.from).filter((word) => !FILLER.test(word));
    const trail = masked.slice(mention.to + 1, mention.to + 4).find((word) => !FILLER.test(word));
    features.push(
      `reference=${reference},${mention.by}`,
      `place=${side},${reference},${nearest},${sort}`,
      `distance=${side},${reference},${band(between.length, DISTANCES)},${sort === 'pair'}`,
      `broken=${side},${reference},${broken}`,
      `bracketed=${side},${passage.tokens[mention.from]?.bracketed},${sort}`,
      `lead=${side},${lead.at(-1)}`,
      `leads=${lead.slice(-2).join(' ')}`,
      `trail=${side},${trail}`,
      `passes=${side},${reference},${between.some(({ kind }) => /^(?:more|less|rise|fall|better)$/.test(kind))}`,
    );
    if (cue.second !== undefined) features.push(`inPair=${side},${mention.from < cue.second},${nearest}`);
  }
  // Figures that point the same way as a word belong to the same arm as it does.
  const tied = cues.find((other) => other.arm);
  if (cue.arm) features.push(`owner=${cue.arm === arm}`);
  else if (tied) features.push(`tied=${(tied.arm === arm) === (tied.sign === cue.sign)},${cue.kind}`);
  const effect = sort === 'effect' ? undefined : cues.find(({ kind }) => kind === 'ratio' || kind === 'interval');
  if (effect) features.push(`effect=${arm},${effect.sign === cue.sign},${good}`);
  const pair = sort === 'word' ? cues.find(({ kind }) => kind === 'pair') : undefined;
  if (pair) features.push(`figures=${(subjectByRule(pair, passage) === arm) === (pair.sign === cue.sign)},${cue.kind}`);
  return features;
}

/** Whether the arm is what something is compared with: "than in the placebo group", or the second of "drug:placebo". */
function isReference(mention: Mention, { tokens, mentions }: Passage): boolean {
  const previous = mentions[mentions.indexOf(mention) - 1];
  const from = Math.max(previous ? previous.to + 1 : 0, mention.from - 12);
  const lead = tokens.slice(from, mention.from).filter((token) => !token.bracketed || tokens[mention.from]?.bracketed);
  if (previous && lead.length === 1 && /^[:/]$/.test(lead[0]?.word ?? '')) return true;
  const marker = lead.findLastIndex(({ kind, word }, i) =>
    word === 'over'
      ? i >= lead.length - 2
      : kind === 'than' || (/^(?:superior|inferior)$/.test(word) && lead[i + 1]?.word === 'to'),
  );
  return (
    marker >= 0 && !lead.slice(marker).some(({ kind, word }) => word === ',' || word === 'baseline' || kind === 'but')
  );
}

function subjectByRule(cue: Cue, passage: Passage): Arm | undefined {
  if (cue.arm) return cue.arm;
  const { mentions } = passage;
  const distance = ({ from, to }: Mention): number => (to < cue.at ? cue.at - to : from - cue.at);
  const nearest = [...mentions].sort((a, b) => distance(a) - distance(b));
  const inside = mentions.find(({ from }) => from > cue.at && from < (cue.second ?? 0));
  if (inside && !isReference(inside, passage)) {
    const lead = passage.masked.slice(cue.at, inside.from);
    if (!lead.includes('and') && lead.some((word) => /^(?:in|for|with|of|among|after)$/.test(word))) return inside.arm;
  }
  const reference = nearest.find((mention) => isReference(mention, passage));
  if (reference) return otherArm(reference.arm);
  if (cue.kind === 'ratio' || cue.kind === 'interval') return mentions[0]?.arm;
  if (cue.kind !== 'pair') return nearest[0]?.arm;
  return inside ? otherArm(inside.arm) : mentions[0]?.arm;
}
