/**
 * Checks the sample library against the records that it was written from: each citation, each number, and that no
 * summary borrows its abstract's wording. It cannot tell whether a number is attached to the right claim.
 *
 *     DEEPCRITICAL_DATA=folder npx tsx scripts/check-samples.ts
 */
import { pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import type { Evidence } from '$lib/domain/evidence';
import { SAMPLE_RECORDS } from '$lib/server/sources/sample/library';
import type { SampleStudy } from '$lib/server/sources/sample/study';
import { hasRealData, readJsonLines } from '../tests/support/real-data';

export interface Original {
  citation: Omit<SampleStudy, 'summary'>;
  /** All that a summary may draw on. */
  text: string;
}

const BORROWED_RUN = 8;
const UNITS = `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen
  sixteen seventeen eighteen nineteen`.split(/\s+/);
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');

/** The corpus by the ids that the sample library uses. */
export function readOriginals(): Map<string, Original> {
  const originals: Original[] = [
    ...readJsonLines('corpus/pubmed.jsonl.gz').map(fromPaper),
    ...readJsonLines('corpus/preprints.jsonl.gz').map(fromPreprint),
    ...readJsonLines('corpus/trials.jsonl.gz').map(fromTrial),
  ];
  return new Map(originals.map((original) => [original.citation.id, original]));
}

export function faultsOf(record: Evidence, original: Original | undefined): string[] {
  if (!original) return [`${record.id}: not in the corpus`];
  const { source, relevance, paraphrase, url, text, ...citation } = record;
  const [given, real] = [citation, original.citation].map((value) => JSON.parse(JSON.stringify(value)));
  const wrongFields = Object.keys({ ...given, ...real }).filter((key) => !isDeepStrictEqual(given[key], real[key]));

  // Journals group thousands with a space, but a space may as well part two numbers: both readings count.
  const known = new Set([original.text, original.text.replace(/(?<=\d)\s(?=\d{3}\b)/g, '')].flatMap(numbersIn));
  // "One" is mostly an article ("one dose", "at one clinic"), and COVID-19 is a name.
  const strays = numbersIn(text.replace(/\bone\b|covid-19/gi, '')).filter((number) => !known.has(number));
  const theirRuns = new Set(runsOf(original.text));
  const borrowed = runsOf(text).filter((run) => theirRuns.has(run));

  return [
    ...wrongFields.map((key) => `${key} differs from the record`),
    ...strays.map((number) => `${number} is not in the record`),
    ...borrowed.map((run) => `shares "${run}" with the record`),
  ].map((fault) => `${record.id}: ${fault}`);
}

function numbersIn(text: string): number[] {
  const plain = text
    .toLowerCase()
    .replace(/(?<=\d),(?=\d{3}\b)/g, '')
    .replaceAll('·', '.')
    .replaceAll('−', '-');
  // A hyphen after a letter or digit joins a name or a range; elsewhere it is a minus.
  const figures = plain.match(/(?:(?<![\w%])-)?(?:\d+(?:\.\d+)?|(?<!\w)\.\d+)/g) ?? [];
  const words = [...plain.matchAll(/([a-z]+)(?=(?:-([a-z]+))?)/g)].flatMap(([, word, next]) => {
    if (TENS.includes(word)) return [20 + 10 * TENS.indexOf(word) + Math.max(0, UNITS.indexOf(next))];
    return UNITS.includes(word) ? [UNITS.indexOf(word)] : [];
  });
  return [...figures.map(Number), ...words];
}

function runsOf(text: string): string[] {
  const words = text.toLowerCase().match(/[\p{L}\p{N}]+(?:[-'’.·][\p{L}\p{N}]+)*/gu) ?? [];
  return words.slice(BORROWED_RUN - 1).map((_, start) => words.slice(start, start + BORROWED_RUN).join(' '));
}

function fromPaper(paper): Original {
  const abstract = paper.abstract ?? '';
  const trialIds = [...new Set<string>(abstract.match(/NCT\d{8}/g))];
  return {
    text: `${paper.title}\n${abstract}`,
    citation: {
      id: `pmid:${paper.pmid}`,
      ids: { pmid: paper.pmid, doi: paper.doi?.toLowerCase(), nct: trialIds.length === 1 ? trialIds[0] : undefined },
      title: paper.title,
      authors: (paper.authors ?? [])
        .map(({ last, initials }) => [last, initials].filter(Boolean).join(' '))
        .filter(Boolean),
      venue: paper.journal || undefined,
      date: paper.date || undefined,
      flags: paper.retracted ? ['retracted'] : [],
      publicationTypes: paper.publication_types?.length ? paper.publication_types : undefined,
      trialIds: trialIds.length > 0 ? trialIds : undefined,
    },
  };
}

function fromPreprint(preprint): Original {
  const names = (preprint.authors ?? '').split(';').filter((name) => name.trim());
  return {
    text: `${preprint.title}\n${preprint.abstract}`,
    citation: {
      id: `doi:${preprint.doi}`,
      ids: { doi: preprint.doi },
      title: preprint.title,
      authors: names.map(surnameFirst),
      venue: preprint.server.replace('rxiv', 'Rxiv'),
      date: preprint.date,
      flags: ['preprint'],
      publishedAs: preprint.published?.startsWith('10.') ? { doi: preprint.published.toLowerCase() } : undefined,
    },
  };
}

function surnameFirst(name: string): string {
  const [surname, given] = name.includes(',')
    ? name.split(',')
    : name
        .trim()
        .split(/ (?=\S+$)/)
        .reverse();
  return `${surname.trim()} ${(given?.match(/(?<!\p{L})\p{L}/gu) ?? []).join('').toUpperCase()}`.trim();
}

function fromTrial({ protocolSection: trial, hasResults }): Original {
  const { nctId, briefTitle } = trial.identificationModule;
  const status = trial.statusModule;
  const design = trial.designModule ?? {};
  const sponsor = trial.sponsorCollaboratorsModule?.leadSponsor?.name;
  const allocation = design.designInfo?.allocation;
  const enrolled = design.enrollmentInfo;
  return {
    text: [briefTitle, trial.descriptionModule?.briefSummary, design.phases?.join(' '), enrolled?.count].join('\n'),
    citation: {
      id: `nct:${nctId}`,
      ids: { nct: nctId },
      title: briefTitle,
      authors: sponsor ? [sponsor] : [],
      groupAuthors: sponsor ? [sponsor] : undefined,
      venue: 'ClinicalTrials.gov',
      date: status.startDateStruct?.date,
      flags: ['TERMINATED', 'SUSPENDED', 'WITHDRAWN'].includes(status.overallStatus) ? ['stopped'] : [],
      trial: {
        status: status.overallStatus,
        whyStopped: status.whyStopped?.trim(),
        studyType: design.studyType,
        phases: design.phases ?? [],
        randomized: allocation && allocation === 'RANDOMIZED',
        enrollment: enrolled && { count: enrolled.count, actual: enrolled.type === 'ACTUAL' },
        conditions: trial.conditionsModule?.conditions ?? [],
        interventions: (trial.armsInterventionsModule?.interventions ?? []).map((item) => ({
          name: item.name,
          type: item.type,
          otherNames: item.otherNames ?? [],
          arms: item.armGroupLabels ?? [],
        })),
        arms: (trial.armsInterventionsModule?.armGroups ?? []).map(({ label, type }) => ({ label, type })),
        completionDate: status.completionDateStruct?.date,
        hasResults,
        resultPmids: [],
      },
    },
  };
}

function main(): number {
  if (!hasRealData) {
    console.error('Set DEEPCRITICAL_DATA to the folder that holds corpus/.');
    return 2;
  }
  const originals = readOriginals();
  const faults = SAMPLE_RECORDS.flatMap((record) => faultsOf(record, originals.get(record.id)));
  for (const fault of faults) console.error(fault);
  console.log(`${SAMPLE_RECORDS.length} studies checked, ${faults.length} faults.`);
  return faults.length > 0 ? 1 : 0;
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? '').href) process.exitCode = main();
