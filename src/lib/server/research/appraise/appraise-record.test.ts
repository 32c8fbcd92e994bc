import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { appraisalSchema } from '$lib/domain/evidence';
import { appraiseRecord } from './appraise-record';

const concept = (name, ...synonyms) => ({ name, synonyms, abbreviations: [], known: false });
const topic = { drug: concept('zorbex'), condition: concept('glimmer fever'), intent: 'treat' };
const TITLE = 'Zorbex for glimmer fever: a randomised, placebo-controlled trial';
const METHODS = 'METHODS: We randomly assigned 400 adults with glimmer fever to zorbex or placebo.';

const record = (title, text, more = {}) => ({
  id: 'pmid:1',
  source: 'pubmed',
  ids: {},
  title,
  text,
  authors: [],
  flags: [],
  relevance: 1,
  ...more,
});
const appraise = (title, text, more) => appraiseRecord(record(title, text, more), topic);
const concluding = (conclusion, title = TITLE) => appraise(title, `${METHODS}\nCONCLUSIONS: ${conclusion}`);

describe('a conclusion', () => {
  it.each([
    ['benefit', 'Zorbex reduced mortality in glimmer fever.'],
    ['benefit', 'Zorbex shortened the time to recovery.'],
    ['benefit', 'Relapse-free survival was longer with zorbex than with placebo.'],
    ['benefit', 'Mortality was higher with placebo than with zorbex.'],
    ['benefit', 'Zorbex is a safe and effective treatment for glimmer fever, although larger trials are needed.'],
    ['benefit', 'Zorbex, but not diet, reduced symptoms of glimmer fever.'],
    ['benefit', 'Zorbex may lower the risk of glimmer fever among patients in hospital.'],
    ['benefit', 'Among patients with a reduced appetite, the risk of death was lower with zorbex than with placebo.'],
    ['benefit', 'Zorbex led to an increase in the number of symptom-free days.'],
    ['no_effect', 'Our data show that zorbex does not improve glimmer fever.'],
    ['no_effect', 'We found no evidence that zorbex reduces mortality.'],
    ['no_effect', 'Superior efficacy of zorbex versus placebo was not demonstrated.'],
    ['no_effect', 'Zorbex was not superior to placebo for glimmer fever.'],
    ['no_effect', 'Mortality was similar with zorbex and placebo.'],
    ['no_effect', 'Zorbex failed to shorten recovery time, but it improved symptoms in older people.'],
    ['no_effect', 'Zorbex improved quality of life but not glimmer fever.'],
    ['no_effect', 'Zorbex lowered mortality (HR 0.85; 95% CI 0.60 to 1.20).'],
    ['benefit', 'Zorbex improved the spot count compared with placebo in patients with glimmer fever.'],
    ['no_effect', 'Although the primary end point was not met, zorbex relieved glimmer fever in women.'],
    ['benefit', 'In the presence or absence of freckles, the risk of death was lower with zorbex than with placebo.'],
    ['unclear', 'While no effect was seen on core symptoms, zorbex had beneficial effects in glimmer fever.'],
    ['unclear', 'Zorbex was not superior to quillamab for glimmer fever.'],
    ['harm', 'Zorbex increased mortality in glimmer fever.'],
    ['harm', 'Survival was worse with zorbex than with placebo.'],
    ['unclear', 'Further trials are needed to show that zorbex improves glimmer fever.'],
    ['unclear', 'The evidence that zorbex reduces mortality is inconclusive.'],
    ['unclear', 'Zorbex increased adverse events.'],
    ['unclear', 'Glimmer fever improved with surgery vs. zorbex.'],
    ['unclear', 'No other drug was superior to zorbex for glimmer fever.'],
    ['unclear', 'Zorbex increased the risk of bleeding.'],
    ['unclear', 'Zorbex reduced glimmer fever, but this effect was not significant.'],
    ['unclear', 'Zorbex is an option for patients who have not responded to rest.'],
    ['unclear', 'Zorbex did not increase mortality.'],
    ['unclear', 'Zorbex showed a trend towards lower mortality.'],
    ['unclear', 'Zorbex is a promising treatment for glimmer fever.'],
    ['unclear', 'Age predicted improvement in glimmer fever after zorbex.'],
    ['unclear', 'Stopping zorbex increased the risk of relapse.'],
    ['unclear', 'Mortality did not differ between weekly zorbex and daily zorbex.'],
  ])('is %s: %s', (stance, conclusion) => {
    expect(concluding(conclusion)).toMatchObject({ role: 'treatment', stance, quote: conclusion });
  });

  it('is read under a short form that the record coins', () => {
    const text = 'METHODS: Adults with glimmer fever took low-dose zorbex (LDZ).\nCONCLUSIONS: LDZ reduced symptoms.';
    expect(appraise(TITLE, text).stance).toBe('benefit');
  });

  it('is found in an abstract with no labels, and never in its background', () => {
    const text =
      'Zorbex improves glimmer fever in mice. We aimed to test it in people. Adults were randomised to zorbex or placebo.Conclusions Zorbex did not improve glimmer fever.';
    expect(appraise(TITLE, text)).toMatchObject({
      stance: 'no_effect',
      quote: 'Zorbex did not improve glimmer fever.',
    });
  });
});

describe('the primary outcome', () => {
  const trial = (estimate, conclusion) => {
    const result = `The primary outcome occurred in 20% of the zorbex group and 24% of the placebo group (${estimate}).`;
    const text = `${METHODS} The primary outcome was death or intubation.\nRESULTS: ${result}\nCONCLUSIONS: ${conclusion}`;
    return { result, appraisal: appraise(TITLE, text) };
  };

  it('outweighs a hopeful conclusion when it fails', () => {
    const { result, appraisal } = trial('HR 0.85; 95% CI 0.60 to 1.20', 'Zorbex improved symptoms of glimmer fever.');
    expect(appraisal).toMatchObject({ stance: 'no_effect', quote: result, participants: 400, directness: 1 });
    expect(appraisal.effect).toMatchObject({ measure: 'HR', value: 0.85, outcome: 'death or intubation' });
  });

  it('gives the stance where the authors give none', () => {
    const { result, appraisal } = trial('HR 0.70; 95% CI 0.55 to 0.90', 'Guidelines should take note.');
    expect(appraisal).toMatchObject({ stance: 'benefit', quote: result });
  });
});

describe('the role', () => {
  const finding = 'Glimmer fever improved in those given zorbex.';

  it.each([
    ['side_effect', 'Zorbex-induced glimmer fever in adults'],
    ['comparator', 'Quillamab versus zorbex for glimmer fever: a randomised trial'],
    ['comparator', 'Quillamab for glimmer fever: a zorbex-controlled trial'],
    ['background', 'Quillamab added to zorbex in glimmer fever'],
    ['background', 'Quillamab plus zorbex versus placebo plus zorbex in glimmer fever: a randomised trial'],
    ['mention', 'Zorbex for anxiety in patients with glimmer fever'],
    ['mention', 'Zorbex for glimmer fever-related pain'],
  ])('is %s: %s', (role, title) => {
    expect(concluding(finding, title)).toMatchObject({ role, stance: 'unclear', directness: 0 });
  });

  it('is a mention where a level is only measured', () => {
    const text = 'We measured serum zorbex in a cohort. Low zorbex levels were associated with worse glimmer fever.';
    expect(appraise('Serum zorbex and glimmer fever', text).role).toBe('mention');
  });

  it('is off topic without the condition', () => {
    expect(appraise('Zorbex for warts', 'Zorbex cured warts.')).toMatchObject({ role: 'off_topic', weight: 0 });
  });
});

describe('directness', () => {
  it.each([
    'Predictors of response to zorbex in glimmer fever',
    'Safety of zorbex in glimmer fever',
    'Zorbex combined with quillamab for glimmer fever',
    'Zorbex in glimmer fever: a post hoc analysis',
    'Effect of zorbex on handwriting in glimmer fever',
  ])('is low for: %s', (title) => {
    const { role, directness } = concluding('Zorbex improved glimmer fever.', title);
    expect(role).toBe('treatment');
    expect(directness).toBeLessThan(0.5);
  });

  it('is low against an active drug, where a draw is not "no effect"', () => {
    const text = 'CONCLUSIONS: Zorbex did not improve glimmer fever more than quillamab did.';
    const { stance, directness } = appraise('Zorbex versus quillamab for glimmer fever: a randomised trial', text);
    expect(stance).toBe('unclear');
    expect(directness).toBeLessThan(0.5);
  });

  it('falls for prevention when treatment was asked, and for a missing focus', () => {
    const text = `${METHODS}\nCONCLUSIONS: Zorbex prevented glimmer fever.`;
    const prevention = record('Zorbex to prevent glimmer fever', text);
    const directness = (change) => appraiseRecord(prevention, { ...topic, ...change }).directness;
    expect(directness({ intent: 'prevent' })).toBe(1);
    expect(directness({ intent: 'treat' })).toBe(0.6);
    expect(directness({ intent: 'prevent', focus: concept('children') })).toBe(0.8);
  });
});

describe('standing', () => {
  const text = `${METHODS}\nCONCLUSIONS: Zorbex reduced mortality.`;

  it('lowers credibility', () => {
    const [paper, preprint, concern, retracted] = [[], ['preprint'], ['concern'], ['retracted']].map(
      (flags) => appraise(TITLE, text, { flags }).credibility,
    );
    expect(paper).toBeGreaterThan(preprint);
    expect(preprint).toBeGreaterThan(concern);
    expect(retracted).toBe(0);
  });

  it('gives a web page no stance', () => {
    expect(appraise(TITLE, text, { source: 'web' })).toMatchObject({ stance: 'unclear', credibility: 0.1 });
  });
});

describe('a registry entry', () => {
  const arms = [
    { label: 'A', type: 'EXPERIMENTAL' },
    { label: 'B', type: 'ACTIVE_COMPARATOR' },
  ];
  const given = (name, ...labels) => ({ name, type: 'DRUG', otherNames: [], arms: labels });
  const entry = (more, text = 'Zorbex is expected to reduce mortality.') =>
    appraise('A study in glimmer fever', text, {
      source: 'clinicaltrials',
      trial: {
        status: 'COMPLETED',
        phases: [],
        randomized: true,
        conditions: ['Glimmer fever'],
        interventions: [given('Zorbex', 'A'), given('Placebo', 'B')],
        arms,
        hasResults: false,
        resultPmids: [],
        ...more,
      },
    });
  const posted = (outcome, placebo, zorbex, pValue) => {
    const quote = `POSTED RESULT: ${outcome}: Placebo ${placebo} vs Zorbex ${zorbex}.`;
    const groups = [
      { label: 'Placebo', value: placebo },
      { label: 'Zorbex', value: zorbex },
    ];
    return entry({ hasResults: true, results: [{ outcome, quote, groups, pValue }] }, quote).stance;
  };

  it('says nothing without results', () => {
    expect(entry({})).toMatchObject({ role: 'treatment', stance: 'unclear', quote: 'A study in glimmer fever' });
  });

  it('takes its role from the arms', () => {
    expect(entry({ interventions: [given('Quillamab', 'A'), given('Zorbex', 'B')] }).role).toBe('comparator');
    expect(entry({ interventions: [given('Quillamab', 'A'), given('Zorbex', 'A', 'B')] }).role).toBe('background');
  });

  it('reads posted results with the placebo first', () => {
    expect(posted('Time to recovery', '12', '8', '<0.001')).toBe('benefit');
    expect(posted('Mortality', '10', '19', '0.01')).toBe('harm');
    expect(posted('Mortality', '12', '10', '0.4')).toBe('no_effect');
    expect(posted('Mortality', '12', '10', undefined)).toBe('unclear');
  });

  it.each([
    ['no_effect', 'Stopped for futility. There were no safety concerns.'],
    ['no_effect', 'Lack of efficacy'],
    ['harm', 'Unacceptable toxicity, so dosing did not go on'],
    ['unclear', 'Business decision, not due to safety concerns or lack of efficacy'],
    ['unclear', 'Safety concerns were not the reason'],
    ['unclear', 'Slow recruitment'],
    ['unclear', 'Another trial showed a lack of benefit'],
  ])('is %s when stopped for: %s', (stance, whyStopped) => {
    const stopped = entry({ status: 'TERMINATED', whyStopped }, `WHY STOPPED: ${whyStopped}`);
    expect(stopped).toMatchObject({ stance, quote: whyStopped });
  });
});

it('always gives a valid appraisal whose quote stands in the record', () => {
  const pieces = [
    'Zorbex',
    'glimmer fever',
    'not',
    'reduced',
    'mortality',
    'than',
    'placebo',
    'but',
    '(',
    ')',
    '.',
    ',',
  ];
  const word = fc.oneof(
    fc.constantFrom(...pieces, '\nCONCLUSIONS:', 'Results', 'p = 0.2'),
    fc.string({ maxLength: 4 }),
  );
  const text = fc.array(word, { maxLength: 60, size: 'max' }).map((all) => all.join(' '));
  const property = fc.property(text, (abstract) => {
    const { quote } = appraisalSchema.parse(appraise(TITLE, abstract));
    expect(quote === TITLE || (quote !== '' && abstract.includes(quote))).toBe(true);
  });
  fc.assert(property, { seed: 7, numRuns: 200 });
});
