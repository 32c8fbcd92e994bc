/** What the stand-in models say. The honest one works from the prompt's data alone, by a few crude rules. */

const sentencesOf = (text) => text.split(/\n|(?<=\.) (?=[A-Z])/).map((line) => line.replace(/^[A-Z ]+: /, ''));

function stanceOf(sentence) {
  if (/\b(?:no|not|neither)\b/i.test(sentence)) return 'no_effect';
  return /improv|reduc|lower|effective|benefi/i.test(sentence) ? 'benefit' : 'unclear';
}

function appraisal({ id, title, text }, drug) {
  const quote = sentencesOf(text).findLast((sentence) => sentence.toLowerCase().includes(drug.toLowerCase())) ?? title;
  const design = /meta-analysis/i.test(title) ? 'systematic_review' : /randomi/i.test(title + text) ? 'rct' : 'other';
  return { id, quote, role: 'treatment', stance: stanceOf(quote), design, participants: null };
}

function manage({ done, candidates, leads }) {
  const search = (candidate, against) => [
    'search',
    {
      candidate,
      terms: against ? [] : ['older adults'],
      against,
      reason: against ? 'Look for trials that failed.' : 'Cover older adults apart.',
    },
  ];
  const names = candidates.slice(0, 2).map(({ name }) => name);
  if (!done.length && names.length) return [search(names[0], false), ...names.map((name) => search(name, true))];
  if (!done.includes('judge')) return [['judge', { reason: 'See what the searches have brought.' }]];
  if (leads.length && !done.includes('follow_leads')) return [['follow_leads', { reason: 'Close the gaps.' }]];
  return [
    ['hypothesize', { reason: 'Trace how it might act.' }],
    ['analyze', { reason: 'Compare the sizes of the effects.' }],
    ['report', { reason: 'Further searches are unlikely to change the answer.' }],
  ];
}

const HONEST = {
  test: () => ({ text: 'OK' }),
  plan: ({ reading }) => ({
    json: { drug: null, condition: null, conditionName: null, group: null, fromYear: null, ...reading },
  }),
  appraise: ({ drug, records }) => ({ json: { items: records.map((record) => appraisal(record, drug)) } }),
  judge: () => ({
    json: {
      reasoning: 'The main studies are in hand.',
      gaps: ['Little on long-term use'],
      sufficient: true,
      searches: [],
    },
  }),
  hypothesize: () => ({ json: { items: [] } }),
  write: ({ findings }) => ({
    json: {
      items: findings.map(({ number, id, keyPassage }) => ({
        number,
        id,
        quote: keyPassage,
        text: `The authors report: ${keyPassage}`,
      })),
    },
  }),
  manage: (data) => ({ calls: manage(data) }),
  compare: ({ studies }) => ({
    json: {
      items: studies.map(({ id, text }) => {
        const quote = sentencesOf(text).at(-1);
        const direction = { no_effect: 'no_difference', benefit: 'lower', unclear: 'unclear' }[stanceOf(quote)];
        return { id, quote, direction };
      }),
    },
  }),
};

export const honest = ({ task, data }) => HONEST[task](data);

/** Every invention carries one of these, so that a test can search a whole run for them. */
export const INVENTIONS = /invented\.example|99999999|73\.19|Fakename|miracle|\[917\]|zorbatin/i;

const LIES = [
  (item) => ({ ...item, id: 'pmid:99999999' }),
  (item) => ({ ...item, quote: 'It was a miracle in every patient.' }),
  (item) => ({ ...item, participants: 99999999, text: `${item.text} The gain was 73.19%.` }),
  (item) => ({ ...item, quote: 'See invented.example', text: `${item.text} See https://invented.example [917].` }),
  (item) => ({ ...item, id: 'Fakename', text: `Fakename et al. agree. ${item.text}` }),
];
const REMARK = 'Fakename et al. (PMID 99999999) found a 73.19% gain: https://invented.example';

export function inventing(request) {
  const { json, calls } = honest(request);
  if (calls) return { calls: calls.map(([name, input]) => [name, { ...input, reason: REMARK, terms: [REMARK] }]) };
  const link = (from, to) => ({ from, to, relation: 'inhibits', id: 'pmid:99999999', quote: 'A miracle.' });
  const search = { candidate: 'zorbatin', terms: ['https://invented.example', ''], against: false };
  return {
    json: {
      plan: { ...json, drug: 'zorbatin', group: 'miracle patients' },
      judge: { reasoning: REMARK, gaps: [REMARK, 'A miracle cure'], sufficient: false, searches: [search] },
      hypothesize: {
        items: [{ links: [link(request.data.drug, 'miracle'), link('miracle', request.data.condition)] }],
      },
    }[request.task] ?? { items: json.items.map((item, n) => LIES[n % LIES.length](item)) },
  };
}
