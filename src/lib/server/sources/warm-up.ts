import type { Evidence } from '$lib/domain/evidence';
import { parseStudies } from './clinicaltrials/parse';
import { parseEuropePmc } from './europepmc/parse';

const asPaper = ({ title, text, authors }: Evidence, n: number) => ({
  id: `${n}`,
  source: 'MED',
  title,
  abstractText: `<p>${text}</p>`,
  authorList: { author: authors.map((lastName) => ({ lastName })) },
  journalInfo: { journal: { title: n % 2 ? 'medRxiv' : title } },
  pubTypeList: { pubType: [] },
});

const asTrial = ({ title, text }: Evidence) => ({
  protocolSection: {
    identificationModule: { nctId: 'NCT00000000', briefTitle: title },
    statusModule: { startDateStruct: { date: '2000' } },
    sponsorCollaboratorsModule: { leadSponsor: { name: title } },
    descriptionModule: { briefSummary: text },
    conditionsModule: { conditions: [title] },
    designModule: { designInfo: {}, enrollmentInfo: { count: 0 } },
    armsInterventionsModule: { armGroups: [{ label: title }], interventions: [{ name: title }] },
  },
});

/** Runs the parsers that a first card waits for, on replies made of these records. What they give is only counted. */
export function warmUpParsers(records: Evidence[]): { papers: number; trials: number } {
  const papers = { hitCount: records.length, resultList: { result: records.map(asPaper) } };
  return {
    papers: parseEuropePmc(JSON.stringify(papers)).records.length,
    trials: parseStudies(JSON.stringify({ studies: records.map(asTrial) })).records.length,
  };
}
