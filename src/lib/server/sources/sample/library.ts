import type { Evidence } from '$lib/domain/evidence';
import empagliflozinHeartFailure from './studies/empagliflozin-heart-failure.json';
import hydroxychloroquineCovid from './studies/hydroxychloroquine-covid.json';
import ketamineDepression from './studies/ketamine-depression.json';
import longCovid from './studies/long-covid.json';
import lopinavirCovid from './studies/lopinavir-covid.json';
import metforminAlzheimers from './studies/metformin-alzheimers.json';
import metforminBreastCancer from './studies/metformin-breast-cancer.json';
import psilocybinDepression from './studies/psilocybin-depression.json';
import semaglutideAlcohol from './studies/semaglutide-alcohol.json';
import vitaminDFractures from './studies/vitamin-d-fractures.json';
import { toEvidence, topicFileSchema } from './study';

const TOPICS = [
  metforminAlzheimers,
  ketamineDepression,
  hydroxychloroquineCovid,
  longCovid,
  semaglutideAlcohol,
  empagliflozinHeartFailure,
  psilocybinDepression,
  vitaminDFractures,
  metforminBreastCancer,
  lopinavirCovid,
].map((file) => topicFileSchema.parse(file));

export const SAMPLE_RECORDS: Evidence[] = TOPICS.flatMap((topic) => topic.studies.map(toEvidence));

/** The questions that the library holds studies for. */
export const SAMPLE_QUESTIONS: string[] = TOPICS.flatMap((topic) => topic.questions);
