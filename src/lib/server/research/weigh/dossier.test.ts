import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { many, PAIR, registered, study } from '../../../../../tests/support/studies';
import { buildDossier } from './dossier';
import { furthestPhase, readRegistry } from './registry';

const weigh = (...records) => buildDossier(PAIR, records.flat());
const weightOf = (dossier, { id }) => dossier.records.find((record) => record.id === id).appraisal.weight;

describe('the verdict', () => {
  test.each([
    ['nothing', 'insufficient', []],
    ['one case report', 'insufficient', [study('case_report', 'benefit', 1)]],
    ['one tiny null trial', 'insufficient', [study('rct', 'no_effect', 14)]],
    ['one null cohort', 'insufficient', [study('observational', 'no_effect', 90_000)]],
    ['one large trial', 'supported', [study('rct', 'benefit', 2000)]],
    ['a meta-analysis of trials', 'supported', [study('systematic_review', 'benefit', 900)]],
    ['a meta-analysis of unknown size', 'promising', [study('systematic_review', 'benefit')]],
    ['several trials that agree', 'supported', many(4, () => study('rct', 'benefit', 90))],
    ['one small trial', 'promising', [study('rct', 'benefit', 40)]],
    ['many large cohorts', 'promising', many(30, () => study('observational', 'benefit', 100_000))],
    ['animal studies', 'promising', many(3, () => study('animal', 'benefit'))],
    ['large preprints alone', 'promising', many(3, () => study('rct', 'benefit', 5000, { flags: ['preprint'] }))],
    ['large trials that disagree', 'mixed', [study('rct', 'benefit', 1000), study('rct', 'no_effect', 900)]],
    ['a large null trial', 'not_supported', [study('rct', 'no_effect', 3000)]],
    ['a large harmful trial', 'not_supported', [study('rct', 'harm', 3000)]],
    [
      'a large null trial, outnumbered by cohorts, animals and tiny trials',
      'not_supported',
      [
        study('rct', 'no_effect', 3000),
        many(20, () => study('observational', 'benefit', 5000)),
        many(20, () => study('animal', 'benefit')),
        many(6, () => study('rct', 'benefit', 30)),
      ].flat(),
    ],
  ])('on %s is %s', (_, label, records) => expect(weigh(records).label).toBe(label));

  test('for a group rests on the studies of that group', () => {
    const focus = { name: 'children', synonyms: [], abbreviations: [], known: true };
    const records = [study('rct', 'benefit', 4000), study('rct', 'benefit', 40, { title: 'Zorbatin in children' })];
    expect(buildDossier({ ...PAIR, focus }, records)).toMatchObject({
      label: 'promising',
      whole: { label: 'supported' },
    });
  });

  test('is not established by trials of a neighbouring question', () => {
    const trials = many(4, () => study('rct', 'benefit', 4000));
    const indirect = trials.map((trial) => ({ ...trial, appraisal: { ...trial.appraisal, directness: 0.6 } }));
    expect(weigh(indirect).label).toBe('promising');
  });

  test('counts a reprinted paper once', () => {
    const paper = { title: 'Zorbatin in a made-up trial', text: 'A made-up sentence. '.repeat(30) };
    const { balance } = weigh(many(2, () => study('rct', 'benefit', 300, paper)));
    expect(balance.for).toHaveLength(1);
  });

  test('is highly certain only where large trials agree', () => {
    expect(weigh(study('rct', 'benefit', 4000)).certainty).toBe('moderate');
    expect(weigh(many(2, () => study('rct', 'benefit', 4000))).certainty).toBe('high');
  });

  test('does not depend on order, nor on records that may never move it', () => {
    const records = fc.array(
      fc
        .tuple(
          fc.constantFrom('rct', 'systematic_review', 'observational', 'animal'),
          fc.constantFrom('benefit', 'no_effect', 'harm', 'unclear'),
          fc.integer({ min: 5, max: 9000 }),
        )
        .map(([design, stance, size]) => study(design, stance, size)),
      { maxLength: 10 },
    );
    const inert = (stance) => [
      study('rct', stance, 9000, { flags: ['retracted'] }),
      study('rct', stance, 9000, { flags: ['withdrawn'] }),
      study('rct', stance, 9000, { source: 'web' }),
      study('protocol', stance, 9000),
      study('review', stance),
      registered('NCT90000001', 'unclear', 9000),
      ...['comparator', 'background', 'side_effect', 'mention'].map((role) =>
        study('rct', stance, 9000, { appraisal: { role } }),
      ),
    ];
    fc.assert(
      fc.property(records, fc.constantFrom('benefit', 'harm'), (given, stance) => {
        const { label, certainty } = weigh(given);
        expect(weigh([...given].reverse(), inert(stance))).toMatchObject({ label, certainty });
      }),
      { seed: 1, numRuns: 150 },
    );
  });
});

describe('a study counts once', () => {
  test('across its registry entry, preprint, paper and secondary analysis', () => {
    const nct = 'NCT90000002';
    const paper = study('rct', 'no_effect', 500, { ids: { pmid: '1', nct } });
    const dossier = weigh(
      registered(nct, 'no_effect', 520),
      study('rct', 'benefit', 500, { flags: ['preprint'], publishedAs: { pmid: '1' } }),
      study('rct', 'benefit', 500, { ids: { pmid: '2', nct }, title: 'A post hoc analysis of a zorbatin trial' }),
      paper,
    );
    expect(dossier.records.filter(({ appraisal }) => appraisal.weight > 0).map(({ id }) => id)).toEqual([paper.id]);
    expect(dossier.label).toBe('not_supported');
  });

  test('where only the registry knows which paper reports it', () => {
    const paper = study('rct', 'benefit', 500);
    const entry = registered('NCT90000003', 'benefit', 500, { resultPmids: [paper.ids.pmid] });
    expect(weightOf(weigh(entry, paper), entry)).toBe(0);
  });

  test('so meta-analyses add nothing to the trials before them, and later trials do', () => {
    const trials = many(3, () => study('rct', 'benefit', 400, { date: '2015' }));
    const reviews = many(5, () => study('systematic_review', 'benefit', 1200, { date: '2018' }));
    const { mass } = weigh(trials).balance;
    expect(weigh(trials, reviews).balance.mass).toBeCloseTo(mass);
    expect(weigh(trials, reviews, study('rct', 'benefit', 400, { date: '2022' })).balance.mass).toBeGreaterThan(mass);
  });
});

test('a completed trial is unreported only when it is overdue and no paper names it', () => {
  const dossier = weigh(
    registered('NCT90000011', 'unclear', 100, { completionDate: '2019-05' }),
    registered('NCT90000012', 'unclear', 100, { completionDate: '2025-05' }),
    registered('NCT90000013', 'unclear', 100, { completionDate: '2019-05' }),
    registered('NCT90000014', 'unclear', 0, { status: 'WITHDRAWN', phases: ['PHASE4'] }),
    study('rct', 'benefit', 100, { trialIds: ['NCT90000013'] }),
  );
  const registry = readRegistry(dossier, 2026);
  expect(registry.unreported.map(({ ids }) => ids.nct)).toEqual(['NCT90000011']);
  expect(furthestPhase(registry.all)).toBe('Phase 3');
});

test('trials of this very question are listed first, and those with another aim not at all', () => {
  const missing = (record, directness, caveat) => ({
    ...record,
    appraisal: { ...record.appraisal, directness, caveat },
  });
  const dossier = weigh(
    missing(registered('NCT90000021', 'unclear', 900), 0.6, 'prevention'),
    missing(registered('NCT90000022', 'unclear', 500), 0.4, 'other_aim'),
    registered('NCT90000023', 'unclear', 50),
  );
  expect(readRegistry(dossier, 2026).all.map(({ ids }) => ids.nct)).toEqual(['NCT90000023', 'NCT90000021']);
});
