import { expect, it } from 'vitest';
import { readParticipants } from './participants';

it.each([
  ['Two hundred and six adults with glimmer fever were randomly assigned to zorvatin or placebo.', 206],
  ['We enrolled 12\u2009345 patients at 41 centres in 2019.', 12345],
  ['Of 911 patients screened, 411 were randomised.', 411],
  ['Adults were randomised to zorvatin (n = 31) or placebo (n = 33).', 64],
  ['In all, 101 patients were randomly assigned to zorvatin and 103 to placebo.', 204],
  ['Eleven trials (1,311 participants) were included.', 1311],
  ['Patients (N = 91) were randomised to 20 mg or 40 mg.', 91],
  ['In all, 211 patients were assigned to receive zorvatin and 422 to receive usual care.', 633],
  ['211 patients randomly allocated to zorvatin were compared with 422 patients concurrently allocated to rest.', 633],
  ['By then, 907 patients had undergone randomization.', 907],
  ['Participants were 61 men and women.', 61],
  ['Of 341 participants included in the analysis, 200 were women.', 341],
  ['We studied the effect of zorvatin in 47 patients with glimmer fever.', 47],
  ['At 41 centers worldwide, we randomly assigned 811 patients to zorvatin or placebo.', 811],
  ['We randomly assigned, in a 3:1 ratio, 404 women to zorvatin or placebo.', 404],
  ['After the enrollment of 613 patients, the trial ended.', 613],
  ['We found 9 trials (707 participants, 40% men).', 707],
  ['The randomised population (n = 233) was young.', 233],
  ['Eighty and 41 patients were randomly assigned to zorvatin or placebo, respectively.', 121],
  ['Overall, 77 participants (80%) experienced a rash.', undefined],
  ['The 9 children randomized to zorvatin did well.', undefined],
  ['Adults (N=60), of whom 50% (N=30) smoked, were randomly assigned to zorvatin or placebo.', undefined],
  ['Rash occurred in 9 (20.0%) patients.', undefined],
  ['Five trials included 301 patients given zorvatin and 290 comparisons.', undefined],
  [
    'Nine patients with gout and four patients with fever were enrolled. Of four patients with fever, one died.',
    undefined,
  ],
  ['The trial ended short of its planned sample size of 350 patients.', undefined],
  ['We enrolled 301 adults. Evidence before this study: four trials randomised 9001 participants.', 301],
  ['The studies involved a total of 4441,702 participants.', undefined],
  ['In 2019 patients were enrolled at 14 sites.', undefined],
  ['A total of 51 patients in the control group were followed.', undefined],
  ['We included 51 patients and 53 healthy controls.', undefined],
  ['A total of 301 participants will be randomised.', undefined],
  ['Thirteen patients had a rash.', undefined],
  ['Forty rats were randomly assigned to zorvatin.', undefined],
  ['Type 2 diabetes patients were randomised.', undefined],
])('reads the size in %s', (text, size) => {
  expect(readParticipants({ title: 'A made-up study', text })).toBe(size);
});

it('takes the people behind two estimates for no arms to add up', () => {
  const text =
    'Rash was commoner in those randomised to zorbatin (RR 2.0, 95% CI 1.5 to 3.0; n = 300), but fever was not (RR 1.0, 95% CI 0.5 to 2.0; n = 900).';
  expect(readParticipants({ title: 'Zorbatin: a meta-analysis', text })).toBeUndefined();
});
