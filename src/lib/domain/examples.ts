/** The questions that the page offers. The sample library covers each of them. */
export const EXAMPLE_QUESTIONS = [
  "Can metformin treat Alzheimer's?",
  'Can ketamine treat depression?',
  'Does hydroxychloroquine work for COVID-19?',
  'What existing drugs might help long COVID fatigue?',
  'Could semaglutide treat alcohol use disorder?',
  'Does empagliflozin help in heart failure?',
];
