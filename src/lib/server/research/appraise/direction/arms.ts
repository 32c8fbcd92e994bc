import { isShortForm } from './abbreviations';
import { ALONE, ARM_GENERIC, COMBINED, CONTROL, GROUP_NOUNS, TESTED, TESTED_GROUP } from './lexicon';
import type { Token } from './tokens';

/** 1 for the intervention, -1 for the comparator. */
export type Arm = 1 | -1;

export interface Mention {
  arm: Arm;
  from: number;
  to: number;
  /** How the arm was recognised. */
  by: 'name' | 'number' | 'alias' | 'role' | 'shared';
}

export interface Arms {
  /** Stems that belong to one arm only. */
  names: Map<string, Arm>;
  /** Labels that the abstract gives the arms, such as "group A". */
  aliases: Map<string, Arm>;
  shared: Set<string>;
  /** The arm that is a placebo, usual care or the like, where the question tells. */
  control: Arm | undefined;
  /** The arm whose treatment is the other's and something more. */
  larger: Arm | undefined;
}

export const otherArm = (arm: Arm): Arm => (arm === 1 ? -1 : 1);
const isNegation = (token: Token | undefined): boolean => /^(?:no|non|not|without)$/.test(token?.word ?? '');

export function describeArms(intervention: Token[], comparator: Token[], sentences: Token[][]): Arms {
  const [first, second] = [ownStems(intervention), ownStems(comparator)];
  const names = new Map<string, Arm>();
  for (const stem of first) if (!second.has(stem)) names.set(stem, 1);
  for (const stem of second) if (!first.has(stem)) names.set(stem, -1);
  const shared = new Set([...first].filter((stem) => second.has(stem)));
  const control = pick(controlScore(intervention) - controlScore(comparator));
  const covers = (stems: Set<string>): number => Number(shared.size > 0 && stems.size === shared.size);
  const adds = (tokens: Token[]): number => Number(tokens.some(({ word }) => word === '+' || COMBINED.has(word)));
  const larger = pick(covers(second) - covers(first)) ?? pick(adds(intervention) - adds(comparator));
  const arms: Arms = { names, aliases: new Map(), shared, control, larger };
  for (const tokens of sentences) learnAliases(tokens, arms);
  return arms;
}

function pick(score: number): Arm | undefined {
  return score > 0 ? 1 : score < 0 ? -1 : undefined;
}

/** What an arm goes without ("no drain") is the other arm's name. */
function ownStems(tokens: Token[]): Set<string> {
  const end = tokens[0]?.word === 'no' ? tokens.findIndex(({ word }) => /^(?:[(,]|or|but)$/.test(word)) : 0;
  const rest = end < 0 ? [] : tokens.slice(end);
  const kept = rest.filter(({ word }, at) => !ARM_GENERIC.has(word) && !isNegation(rest[at - 1]));
  return new Set(kept.flatMap((token) => token.stems));
}

function controlScore(tokens: Token[]): number {
  if (tokens.some(({ word }, at) => /^(?:placebo|sham|control)s?$/.test(word) && tokens[at + 1]?.word !== 'of'))
    return 2;
  return Number(isNegation(tokens[0]) || tokens.some(({ word }) => CONTROL.has(word) || ALONE.has(word)));
}

function aliasOf(tokens: Token[], at: number): string | undefined {
  const token = tokens[at];
  if (!token) return undefined;
  const named = token.word === 'label' || (token.kind === 'word' && GROUP_NOUNS.has(tokens[at + 1]?.word ?? ''));
  const defined = isShortForm(token) && tokens[at - 1]?.word === '(' && /^[),;]$/.test(tokens[at + 1]?.word ?? '');
  return (named && !/^(?:two|three|four|other|parallel)$/.test(token.word)) || defined ? token.stems[0] : undefined;
}

/** Reads "drug (group A)" backwards and "group A received drug" forwards, as far as the next label. */
function learnAliases(tokens: Token[], arms: Arms): void {
  if (tokens.some(({ kind }) => kind === 'statistic' || kind === 'significant')) return;
  tokens.forEach((token, at) => {
    const alias = aliasOf(tokens, at);
    if (!alias || arms.aliases.has(alias) || token.stems.some((stem) => arms.names.has(stem))) return;
    const step = token.bracketed ? -1 : 1;
    const reach = token.word === 'label' || GROUP_NOUNS.has(tokens[at + 1]?.word ?? '') ? 18 : 4;
    const stems = new Set<string>();
    for (let i = at + step; Math.abs(i - at) <= reach && tokens[i] && !aliasOf(tokens, i); i += step) {
      if (/^(?:or|either|while|whereas|versus)$/.test(tokens[i]?.word ?? '') && stems.size > 1) break;
      if (!isNegation(tokens[i - 1])) tokens[i]?.stems.forEach((stem) => stems.add(stem));
    }
    const arm = pick([...stems].reduce((sum, stem) => sum + (arms.names.get(stem) ?? 0), 0));
    const smaller =
      arms.larger && reach > 4 && [...stems].some((stem) => arms.shared.has(stem)) && otherArm(arms.larger);
    const found = arm ?? smaller;
    if (found) arms.aliases.set(alias, found);
  });
}

/** Where a sentence names either arm. `taken` marks the outcome's words, which name neither. */
export function findMentions(tokens: Token[], arms: Arms, taken: boolean[]): Mention[] {
  const mentions: Mention[] = [];
  tokens.forEach((_, at) => {
    const found = taken[at] && !GROUP_NOUNS.has(tokens[at + 1]?.word ?? '') ? undefined : armAt(tokens, at, arms);
    if (!found) return;
    const last = mentions.at(-1);
    const between = last ? tokens.slice(last.to + 1, at) : [];
    const joined =
      between.length <= 2 && between.every(({ kind, word }) => kind !== 'than' && !/^(?:,|and|in)$/.test(word));
    if (!last || !joined) return void mentions.push({ ...found, from: at, to: at });
    if (last.arm !== found.arm && last.by !== 'shared' && found.by !== 'shared' && between.length > 0)
      return void mentions.push({ ...found, from: at, to: at });
    if (STRENGTH[found.by] > STRENGTH[last.by]) Object.assign(last, found);
    last.to = at;
  });
  return mentions;
}

const STRENGTH = { shared: 0, role: 1, number: 2, alias: 3, name: 4 };

function armAt(tokens: Token[], at: number, arms: Arms): Pick<Mention, 'arm' | 'by'> | undefined {
  const { word, stems, kind } = tokens[at] as Token;
  if (stems.length === 0) return undefined;
  const next = tokens[at + 1];
  const beforeGroup = GROUP_NOUNS.has(next?.word ?? '');
  const named = pick(stems.reduce((sum, stem) => sum + (arms.names.get(stem) ?? 0), 0));
  if (named && kind === 'number')
    return next?.kind === 'unit' || beforeGroup ? { arm: named, by: 'number' } : undefined;
  if (named && (kind === 'word' || beforeGroup))
    return { arm: isNegation(tokens[at - 1]) ? otherArm(named) : named, by: 'name' };
  const alias = arms.aliases.get(stems[0] ?? '');
  if (alias && (beforeGroup || word === 'label' || isShortForm(tokens[at] as Token)))
    return { arm: alias, by: 'alias' };
  const control = arms.control ?? -1;
  if (CONTROL.has(word) && (word !== 'standard' || !/^(?:deviation|error)/.test(next?.word ?? '')))
    return { arm: control, by: 'role' };
  if (
    (TESTED.has(word) && !/^(?:post|pre|after)$/.test(tokens[at - 1]?.word ?? '')) ||
    (beforeGroup && TESTED_GROUP.has(word))
  )
    return { arm: otherArm(control), by: 'role' };
  if (!arms.larger) return undefined;
  if (COMBINED.has(word) && tokens[at - 1]?.word !== 'in') return { arm: arms.larger, by: 'role' };
  if (word === 'alone' || word === 'monotherapy') return { arm: otherArm(arms.larger), by: 'role' };
  return kind === 'word' && stems.some((stem) => arms.shared.has(stem))
    ? { arm: otherArm(arms.larger), by: 'shared' }
    : undefined;
}
