/** Made-up studies of a made-up drug, for the tests of weighing and reporting. */

const concept = (name) => ({ name, synonyms: [], abbreviations: [], known: true });

export const PAIR = { drug: concept('zorbatin'), condition: concept('glim fever'), intent: 'treat' as const };

const QUOTES = {
  benefit: 'Zorbatin shortened glim fever.',
  no_effect: 'Zorbatin did not shorten glim fever.',
  harm: 'Zorbatin prolonged glim fever.',
  unclear: 'Zorbatin was studied in glim fever.',
};
const TITLES = {
  rct: 'Zorbatin for glim fever: a randomised trial',
  systematic_review: 'Zorbatin for glim fever: a meta-analysis of randomised trials',
};
let serial = 0;

export function study(
  design,
  stance,
  participants?,
  { appraisal = {}, ...record }: Record<string, object | string> = {},
) {
  const pmid = String(90_000_000 + ++serial);
  return {
    id: `pmid:${pmid}`,
    source: 'pubmed',
    ids: { pmid },
    title: TITLES[design] ?? 'Zorbatin for glim fever',
    authors: ['Author A'],
    date: '2020',
    text: QUOTES[stance],
    flags: [],
    relevance: 1,
    ...record,
    appraisal: {
      design,
      stance,
      participants,
      quote: QUOTES[stance],
      role: 'treatment',
      drug: PAIR.drug.name,
      condition: PAIR.condition.name,
      credibility: 0.5,
      directness: 1,
      weight: 0,
      ...(appraisal as object),
    },
  };
}

export function registered(nct, stance, count, trial = {}, record = {}) {
  return study('rct', stance, count, {
    id: `nct:${nct}`,
    source: 'clinicaltrials',
    ids: { nct },
    trial: {
      status: 'COMPLETED',
      phases: ['PHASE3'],
      randomized: true,
      enrollment: { count, actual: true },
      conditions: ['Glim fever'],
      interventions: [],
      arms: [],
      hasResults: stance !== 'unclear',
      resultPmids: [],
      ...trial,
    },
    ...record,
  });
}

export const many = (count, make) => Array.from({ length: count }, make);
