/** Made-up studies of a made-up drug, in the shapes that Europe PMC and ClinicalTrials.gov send. */

export const QUESTION = 'Can zorvatinib treat migraine?';
export const MARKUP = '<img src=x onerror=alert(1)> [click](javascript:alert(2)) **bold** [1]';

const FILLER = 'Visits took place at the invented clinic, where staff collected the diaries and counted the tablets. ';
const TOWNS = ['Alderton', 'Birchley', 'Cedarby', 'Dunholt', 'Elmwick', 'Firsby', 'Gorsedale', 'Hazelford'];

const paper = (number, title, abstractText, pubType) => ({
  id: `9900000${number}`,
  source: 'MED',
  pmid: `9900000${number}`,
  doi: `10.5555/invented.${number}`,
  title,
  abstractText,
  authorString: `Placeholder${number} A, Example B.`,
  authorList: { author: [{ fullName: `Placeholder${number} A` }, { fullName: 'Example B' }] },
  journalInfo: { journal: { title: 'Journal of Invented Results' } },
  pubYear: `${2015 + number}`,
  firstPublicationDate: `${2015 + number}-03-01`,
  pubTypeList: { pubType: [pubType] },
});

const trialReport = (town, number, aside) =>
  paper(
    number,
    `Zorvatinib for migraine in ${town}${aside}: a randomised, double-blind, placebo-controlled trial`,
    `<h4>Methods</h4>We randomly assigned ${400 + 100 * number} patients with migraine to zorvatinib or placebo. ` +
      `${FILLER.repeat(25)}<h4>Results</h4>Zorvatinib significantly reduced migraine days compared with placebo ` +
      `in ${town}${aside} (P=0.001).<h4>Conclusions</h4>Zorvatinib was effective for migraine in ${town}${aside}.`,
    'Randomized Controlled Trial',
  );

/** `aside` is put into the title and the findings of every trial report. */
export const papers = (aside = '') => [
  ...TOWNS.map((town, number) => trialReport(town, number, aside)),
  paper(
    9,
    'Zorvatinib in a mouse model of migraine',
    'Mice were given zorvatinib. Zorvatinib inhibited mTOR signalling and reduced migraine-like pain in mice.',
    'Journal Article',
  ),
];

/** A trial that is published after the first search. */
export const laterPaper = trialReport('Ivybridge', 8, '');

export const registeredTrial = {
  protocolSection: {
    identificationModule: { nctId: 'NCT99000001', briefTitle: 'Zorvatinib in Adolescents With Migraine' },
    statusModule: {
      overallStatus: 'TERMINATED',
      whyStopped: 'The invented funder withdrew',
      startDateStruct: { date: '2021-05' },
    },
    descriptionModule: { briefSummary: 'This made-up study tests zorvatinib as a treatment for migraine.' },
    conditionsModule: { conditions: ['Migraine'] },
    designModule: {
      studyType: 'INTERVENTIONAL',
      phases: ['PHASE2'],
      designInfo: { allocation: 'RANDOMIZED' },
      enrollmentInfo: { count: 31, type: 'ACTUAL' },
    },
    armsInterventionsModule: { interventions: [{ type: 'DRUG', name: 'Zorvatinib' }] },
  },
  hasResults: false,
};
