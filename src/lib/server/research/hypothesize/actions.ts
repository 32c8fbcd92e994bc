/** One way of acting on something, with the words that say it. */
export interface Action {
  /** The bare verb: "inhibit". */
  verb: string;
  sign: 1 | -1 | 0;
  /** How close the contact is: a drug that blocks a molecule is nearer to it than one that lowers its level. */
  closeness: number;
  verbs: string;
  nouns: string;
}

const ACTIONS: Action[] = [
  { verb: 'block', sign: -1, closeness: 2, verbs: 'block|antagoni[sz]', nouns: 'blockade|blocking|antagonism' },
  { verb: 'bind', sign: 0, closeness: 2, verbs: 'bind', nouns: 'binding' },
  { verb: 'inhibit', sign: -1, closeness: 2, verbs: 'inhibit|inactivat', nouns: 'inhibition|inactivation' },
  { verb: 'activate', sign: 1, closeness: 2, verbs: 'activat|stimulat', nouns: 'activation|stimulation|agonism' },
  { verb: 'act on', sign: 0, closeness: 1.5, verbs: 'target|act|engag', nouns: 'targeting|actions?' },
  { verb: 'suppress', sign: -1, closeness: 1, verbs: 'suppress|repress|dampen', nouns: 'suppression' },
  { verb: 'modulate', sign: 0, closeness: 1, verbs: 'modulat|regulat', nouns: 'modulation|regulation' },
  { verb: 'promote', sign: 1, closeness: 1, verbs: 'promot|induc|trigger|facilitat', nouns: 'induction|promotion' },
  { verb: 'enhance', sign: 1, closeness: 1, verbs: 'enhanc|potentiat', nouns: 'enhancement|potentiation' },
  {
    verb: 'restore',
    sign: 0,
    closeness: 0.7,
    verbs: 'restor|normali[sz]|rescu',
    nouns: 'restoration|normali[sz]ation',
  },
  {
    verb: 'increase',
    sign: 1,
    closeness: 0.7,
    verbs: 'increas|up-?regulat|elevat|rais',
    nouns: 'up-?regulation|increases?|elevation',
  },
  {
    verb: 'reduce',
    sign: -1,
    closeness: 0.7,
    verbs: 'reduc|decreas|down-?regulat|lower|attenuat|alleviat|ameliorat|mitigat',
    nouns: 'down-?regulation|reductions?|decreases?|attenuation',
  },
];

/** What a drug is to its target. */
const ROLES: [word: string, relation: string, sign: Action['sign']][] = [
  ['antagonist', 'is an antagonist of', -1],
  ['inverse agonist', 'is an inverse agonist of', -1],
  ['partial agonist', 'is a partial agonist of', 1],
  ['agonist', 'is an agonist of', 1],
  ['inhibitor', 'inhibits', -1],
  ['blocker', 'blocks', -1],
  ['activator', 'activates', 1],
  ['stimulator', 'activates', 1],
  ['modulator', 'modulates', 0],
  ['analog(?:ue)?', 'is an analogue of', 1],
  ['ligand', 'binds', 0],
  ['(?:monoclonal )?antibody', 'is an antibody to', -1],
];

const stems = ACTIONS.map(({ verbs }) => verbs).join('|');
export const FINITE = `(?:${stems})(?:e?s|ed|e)?`;
export const GERUND = `(?:${stems})ing`;
export const PARTICIPLE = `(?:${stems})ed`;
export const NOUN = `(?:${ACTIONS.map(({ nouns }) => nouns).join('|')})`;
export const ROLE = `(?:${ROLES.map(([word]) => word).join('|')})`;

const FORMS = ACTIONS.map((action) => ({
  action,
  pattern: new RegExp(`^(?:(?:${action.verbs})(?:e?s|ed|e|ing)?|${action.nouns})$`),
}));

export function actionOf(word = ''): Action | undefined {
  return FORMS.find(({ pattern }) => pattern.test(word))?.action;
}

const ROLE_PATTERNS = ROLES.map(([word, relation, sign]) => ({ pattern: new RegExp(`^${word}`), relation, sign }));

export function roleOf(word: string): { relation: string; sign: Action['sign'] } | undefined {
  return ROLE_PATTERNS.find(({ pattern }) => pattern.test(word));
}

/** "inhibits", or "may inhibit" where the authors hedge. */
export function conjugate(verb: string, hedged: boolean): string {
  if (hedged) return `may ${verb}`;
  return verb.replace(/^\w+/, (first) => (first === 'be' ? 'is' : first + (first.endsWith('s') ? 'es' : 's')));
}
