import { z } from 'zod';
import { isAppError } from '$lib/domain/errors';
import { figuresOf } from '$lib/domain/figures/figures';
import { grim } from '$lib/domain/grim/grim';
import { impossiblePercentages } from '$lib/domain/grim/impossible-percentages';
import { readClaim } from '$lib/domain/grim/read-claim';
import { replay } from '$lib/domain/reducer';
import { readQuery } from '$lib/server/library/query/read-query';
import { recover } from '$lib/server/models/recover-json';
import { appraiseRecord } from '$lib/server/research/appraise/appraise-record';
import { compareStudies } from '$lib/server/research/appraise/compare-studies';
import { readTurn } from '$lib/server/research/conversation/read-turn';
import { hypothesize } from '$lib/server/research/hypothesize/hypothesize';
import { escapeMarkdown } from '$lib/server/research/report/markdown';
import { createResearcher } from '$lib/server/research/researcher';
import { splitSentences } from '$lib/server/research/text/sentences';
import { MAX_QUESTION_LENGTH } from '$lib/server/runs/run-request';
import { madeUp } from '$lib/server/search/made-up-record';
import { createRanker } from '$lib/server/search/ranker';
import { parseArxiv } from '$lib/server/sources/arxiv/parse';
import { parseBiorxiv } from '$lib/server/sources/biorxiv/parse';
import { parseStudies } from '$lib/server/sources/clinicaltrials/parse';
import { parseEuropePmcInFull } from '$lib/server/sources/europepmc/parse';
import { parsePubmedXml } from '$lib/server/sources/pubmed/parse-articles';
import { parseUserText } from '$lib/server/sources/query/user-text';
import { createSampleSource } from '$lib/server/sources/sample/sample-source';
import { parseWebResults } from '$lib/server/sources/web/parse';
import { incrementalParser, plainText } from '$lib/ui/report/markdown';
import { madeUpPaper, readFile, writeFile, WRITERS } from '../support/imports';

const ABSTRACT =
  'METHODS: We randomly assigned 1,204 adults with migraine to metformin (MET; n = 602) or placebo.\n' +
  'RESULTS: Attacks fell in 41% (247/602) vs 30% (HR 0.71; 95% CI 0.60 to 0.84; P<0.001). Nausea was more common. ' +
  'Metformin inhibits mTOR, which is raised in migraine.\nCONCLUSIONS: In this made-up trial, metformin did not reduce pain.';
const MARKED_UP = [
  ABSTRACT,
  '<h4>Results</h4>Zorvatinib at 5 mg/m<sup>2</sup> helped (P<0.01) &amp; was <i>safe</i>.',
  'O_LIZorvatinib helped.C_LI O_FIG a figure C_FIG\n\n* **Aim:** a dose \\>5 mg',
  'Example, A. B.; van der Placeholder, C.; The Made-up Group',
];
const QUESTIONS = [
  "Can metformin (or aspirin) treat Alzheimer's disease in older adults?",
  'Which drugs might help long COVID? Only trials since 2020',
  'What about its side effects, and how does it compare with ketamine vs placebo?',
  'Tell me more about [2]',
];
const QUERIES = [
  '(zorvatinib[ti] OR "glim fever") NOT Example AB[au] 2020:2021[dp] il-6*',
  "j example smith, a crohn's",
];

const researcher = (records) =>
  createResearcher({
    sources: [{ name: 'pubmed', search: async (_queries, { onRecords }) => onRecords(records) }],
    sample: createSampleSource(),
    ranker: createRanker(),
    maxIterations: 1,
    searchTimeoutMs: 60_000,
  });
const recordOf = (text) => madeUp({ ids: { pmid: '1' }, title: 'Metformin for migraine: a randomised trial', text });

async function research(text) {
  const events = [];
  const request = { question: 'Can metformin treat migraine?', history: [] };
  await researcher([recordOf(text)])
    .prepare(request)
    .run((event) => events.push(event), new AbortController().signal);
  return { ...replay(events), question: request.question };
}
const earlier = await research(ABSTRACT);
const concept = (name) => ({ name, synonyms: [], abbreviations: [], known: true });
const PAIR = { drug: concept('metformin'), condition: concept('migraine'), intent: 'treat' };

/** A parser refuses a reply with a plain `Error` or an `AppError`. Any other kind is a slip in its code. */
const isRefusal = (error) => isAppError(error) || error.constructor === Error;
const study = (text) => ({
  protocolSection: {
    identificationModule: { nctId: 'NCT99000001', briefTitle: text },
    statusModule: { overallStatus: 'TERMINATED', whyStopped: text },
    descriptionModule: { briefSummary: text },
  },
});
const paper = (text) => ({ id: '1', source: 'PPR', title: text, abstractText: text, authorString: text, doi: text });
const preprint = (text) => ({ doi: '10.1101/000001', date: '2021-03-02', title: text, abstract: text, authors: text });
const files = Object.keys(WRITERS).map((format) => writeFile(format, [madeUpPaper(1), madeUpPaper(2)]));

/** `read` takes a mutated sample, or a flood of `longest` characters. It may throw only what `refuses` accepts. */
export const TARGETS = {
  pubmed: {
    samples: [`${writeFile('xml', [madeUpPaper(1)])}</PubmedArticleSet>`],
    read: parsePubmedXml,
    refuses: isRefusal,
  },
  europepmc: {
    samples: MARKED_UP,
    read: (text) =>
      parseEuropePmcInFull(
        JSON.stringify({ hitCount: 2, resultList: { result: [paper(text), { ...paper(text), source: 'MED' }] } }),
      ),
    refuses: isRefusal,
  },
  registry: { samples: MARKED_UP, read: (text) => parseStudies(JSON.stringify({ studies: [study(text)] })) },
  biorxiv: {
    samples: MARKED_UP,
    read: (text) =>
      parseBiorxiv(JSON.stringify({ messages: [{ status: 'ok', total: 1 }], collection: [preprint(text)] }), 'bioRxiv'),
    refuses: isRefusal,
  },
  arxiv: {
    samples: [
      '<feed><opensearch:totalResults>1</opensearch:totalResults><entry><id>/abs/0000.00001v1</id><title>Zorvatinib</title>' +
        '<summary>Made up.</summary><category term="q-bio.QM"/><author><name>A Example</name></author></entry></feed>',
    ],
    read: parseArxiv,
    refuses: isRefusal,
  },
  web: {
    samples: [
      '<div class="result"><a class="result__a" href="https://example.org/10.5555/a%20b">Zorvatinib</a><a class="result__snippet">Made up.</a></div>',
    ],
    read: parseWebResults,
    refuses: isRefusal,
  },
  question: { samples: QUESTIONS, longest: MAX_QUESTION_LENGTH, read: (text) => readTurn(text, []) },
  'follow-up': { samples: QUESTIONS, longest: MAX_QUESTION_LENGTH, read: (text) => readTurn(text, [earlier]) },
  search: { samples: QUERIES, longest: MAX_QUESTION_LENGTH, read: parseUserText, refuses: isAppError },
  library: {
    samples: QUERIES,
    read: (text) => readQuery(text, async () => text.length % 2 === 0),
    refuses: isAppError,
  },
  sentences: { samples: MARKED_UP, read: splitSentences },
  appraisal: { samples: [ABSTRACT], read: (text) => appraiseRecord(recordOf(text), PAIR) },
  direction: {
    samples: [ABSTRACT],
    read: (abstract) =>
      compareStudies({
        intervention: 'metformin',
        comparator: 'placebo',
        outcome: 'pain',
        studies: [{ title: '', abstract }],
      }),
  },
  hypothesize: {
    samples: [ABSTRACT],
    read: (text) => hypothesize(PAIR.drug, PAIR.condition, [{ ...earlier.evidence[0], text }]),
  },
  run: { samples: [ABSTRACT], read: async (text) => figuresOf(await research(text)) },
  import: { samples: [...files, '10.5555/made-up.1\nPMID: 1\n'], read: readFile, refuses: isAppError },
  'model-json': {
    samples: ['<think>{"a": 1}</think>Here:\n```json\n{"items": [{"id": "a\\"b", "n": 1.5}, null],}\n```'],
    read: (text) => recover(text, z.object({ items: z.array(z.unknown()) })),
  },
  grim: {
    samples: ['3.51|1,204|2', '41.5%|602|'],
    read(text) {
      const [mean, n = '', items = ''] = text.split('|');
      const { claim } = readClaim({ mean, n, items, percentage: false });
      return claim && grim(claim);
    },
  },
  percentages: { samples: [ABSTRACT], read: impossiblePercentages },
  // The page parses only what code has written, in which others' text is escaped.
  markdown: {
    samples: [...MARKED_UP, earlier.report.markdown],
    read: (text) => plainText(incrementalParser()(`- ${escapeMarkdown(text)} [1]`)),
  },
};
