import { describe, expect, it } from 'vitest';
import { appraise } from '../../../../../tests/support/appraise-paper';
import { lookUpCondition } from '../vocabulary/conditions';
import { MIN_DIRECTNESS } from '../weigh/grade';

const TITLE = 'Zorbex for glimmer fever: a randomised, placebo-controlled trial';
const METHODS = 'METHODS: We randomly assigned 400 adults with glimmer fever to zorbex or placebo.';
const REVIEW = 'Zorbex for glimmer fever: a systematic review and meta-analysis of randomised trials';

describe('the results, set against the conclusion', () => {
  const NULL = 'Mortality did not differ between zorbex and placebo (RR 0.95; 95% CI 0.80 to 1.13).';
  const GAIN = 'Mortality was significantly lower with zorbex than with placebo (RR 0.70; 95% CI 0.58 to 0.85).';

  it('leaves a claim of benefit unclear where every test is null', () => {
    const lines = [`RESULTS: ${NULL}`, 'CONCLUSIONS: Zorbex is an effective treatment for glimmer fever.'];
    expect(appraise(REVIEW, lines).stance).toBe('unclear');
  });

  it('keeps a claim that its test bears out', () => {
    const lines = [`RESULTS: ${GAIN}`, 'CONCLUSIONS: Zorbex is an effective treatment for glimmer fever.'];
    expect(appraise(REVIEW, lines).stance).toBe('benefit');
  });

  it('takes a failed primary outcome that is not called one over a later gain', () => {
    const result = 'No significant difference in the spot count was seen between the groups.';
    const lines = [
      `${METHODS} The primary outcome was the spot count.`,
      `RESULTS: ${result}`,
      'CONCLUSIONS: Zorbex improved symptoms of glimmer fever.',
    ];
    expect(appraise(TITLE, lines)).toMatchObject({ stance: 'no_effect', quote: result });
  });

  it('does not take a subgroup for the primary result', () => {
    const lines = [
      `${METHODS} The primary outcome was recovery.`,
      'RESULTS: Among those with mild disease, the primary outcome was more common with zorbex than with placebo (P = 0.03).',
      'CONCLUSIONS: Zorbex did not improve recovery from glimmer fever.',
    ];
    expect(appraise(TITLE, lines).stance).toBe('no_effect');
  });

  it('reads a primary end point that was met, on a scale it does not know', () => {
    const result =
      'A larger proportion with zorbex than with placebo met the primary end point (60% vs 30%; P = 0.002).';
    expect(appraise(TITLE, [METHODS, `RESULTS: ${result}`])).toMatchObject({ stance: 'benefit', quote: result });
  });

  it('gives no benefit under a title that blames the drug', () => {
    const lines = [METHODS, 'CONCLUSIONS: Glimmer fever improved a little with zorbex.'];
    expect(appraise('Zorbex impairs recovery from glimmer fever', lines).stance).toBe('unclear');
  });
});

it.each([
  ['benefit', 'Zorbex versus placebo or no intervention may improve symptoms of glimmer fever.'],
  ['benefit', 'Zorbex probably reduces mortality compared with no treatment.'],
  ['benefit', 'These results support the use of zorbex in glimmer fever.'],
  ['no_effect', 'These results do not support the use of zorbex in glimmer fever.'],
  ['no_effect', 'Zorbex probably results in little to no difference in mortality.'],
  ['no_effect', 'Zorbex is not recommended for glimmer fever.'],
  ['no_effect', 'There is no convincing support for an effect of zorbex on glimmer fever.'],
  ['unclear', 'Each incremental increase in zorbex was associated with glimmer fever risk decrement.'],
  ['no_effect', 'The effect of zorbex on mortality was negligible.'],
  ['no_effect', 'Zorbex does not prevent a decline in survival.'],
  ['no_effect', 'Symptoms improved in both groups, but zorbex was not superior to placebo.'],
  ['unclear', 'Symptoms improved with both zorbex and placebo.'],
  ['unclear', 'Zorbex improved survival in cohort studies but not in randomised trials.'],
  ['unclear', 'We do not know whether zorbex reduces mortality.'],
  ['unclear', 'The evidence is very uncertain about the effect of zorbex on mortality.'],
  ['unclear', 'There is little high-quality evidence of an effect of zorbex on glimmer fever.'],
])('a review is %s where it concludes: %s', (stance, conclusion) => {
  expect(appraise(REVIEW, [`CONCLUSIONS: ${conclusion}`]).stance).toBe(stance);
});

describe('a trial of two drugs', () => {
  const title = 'Quillex and zorbex for glimmer fever: a randomised, placebo-controlled trial';
  const lines = [
    METHODS,
    'RESULTS: Adverse events occurred in 30% of the quillex group and 20% of the placebo group.',
    'CONCLUSIONS: Quillex did not improve clinical outcomes when compared with placebo.',
  ];

  it('lends neither the result nor the harms of one to the other', () => {
    expect(appraise(title, lines).stance).toBe('unclear');
    expect(appraise(title, lines).harms).toBeUndefined();
  });

  it('is direct where the control arm takes the partner alone', () => {
    const conclusion = 'CONCLUSIONS: Zorbex plus aspirin was superior to aspirin alone in glimmer fever.';
    const appraisal = appraise('Zorbex plus aspirin for glimmer fever: a randomised trial', [METHODS, conclusion]);
    expect(appraisal).toMatchObject({ stance: 'benefit', directness: 1 });
  });
});

describe('a neighbouring question', () => {
  const lines = [METHODS, 'CONCLUSIONS: Zorbex improved glimmer fever.'];

  it.each([
    'Lithium for relapse prevention following zorbex in glimmer fever: a randomised trial',
    'Quillex plus aspirin and zorbex in glimmer fever: a randomised trial',
    'Zorbex for postoperative glimmer fever: a randomised trial',
    'Zorbex anaesthesia in electroconvulsive therapy for glimmer fever',
    'Zorbex in glimmer fever: a comparison of efficacy in men and women',
  ])('decides nothing: %s', (title) => {
    expect(appraise(title, lines).directness).toBeLessThan(MIN_DIRECTNESS);
  });

  it('counts less where the condition is one of several things measured in another disease', () => {
    const title = 'The effect of zorbex on sleep, glimmer fever, and appetite in adults with depression';
    expect(appraise(title, lines).directness).toBeLessThan(0.7);
  });

  it('does not read deaths as an outcome of a condition that does not kill', () => {
    const conclusion = 'CONCLUSIONS: Zorbex was effective in preventing death.';
    const title = 'Zorbex for migraine: a meta-analysis of randomised trials';
    expect(appraise(title, [conclusion], { condition: lookUpCondition('migraine') }).stance).toBe('unclear');
  });
});

describe('the design', () => {
  it('is observational where a trial of something else compares users with non-users', () => {
    const lines = [
      'METHODS: Adults with glimmer fever were randomly assigned to quillex or placebo.',
      'RESULTS: Mortality was lower in zorbex users than in zorbex nonusers (P = 0.01).',
    ];
    expect(appraise('Zorbex and survival in glimmer fever', lines).design).toBe('observational');
  });

  it('is not observational for an essay', () => {
    const lines = [
      'Many patients with glimmer fever take zorbex. Large cohorts suggest that it helps, but bias may explain that.',
    ];
    expect(['other', 'review']).toContain(appraise('Zorbex and glimmer fever: some considerations', lines).design);
  });
});

it('quotes no harm from a sentence that is cut short', () => {
  const lines = [METHODS, 'RESULTS: Adverse events were more common with zorbex (45% (90/200)'];
  expect(appraise(TITLE, lines).harms).toBeUndefined();
});

it('does not take two kinds of patient for the arms of a trial', () => {
  const title = 'Zorbex for glimmer fever in smokers versus abstainers: a randomised trial';
  expect(appraise(title, [METHODS, 'RESULTS: Symptoms did not differ between the groups (P = 0.7).']).stance).toBe(
    'unclear',
  );
});

it('does not count a condition that is only adjusted for', () => {
  const lines = [
    'METHODS: We followed 900 adults, controlling for age and glimmer fever.',
    'RESULTS: Zorbex reduced mortality.',
  ];
  expect(appraise('Zorbex and survival', lines).role).toBe('mention');
});
