import type { Appraised } from '$lib/domain/evidence';
import { DISCLAIMER } from '$lib/domain/labels';
import type { Report, Section, Statement } from '$lib/domain/report';
import type { Notice } from '$lib/domain/run';
import { describeTopic, isPair } from '$lib/domain/topic';
import { capitalised } from '$lib/domain/words';
import { ReportBuilder, type OnText } from '../report/builder';
import { candidateName, openSummary } from '../report/candidates';
import { studyHeading } from '../report/describe-study';
import { yearOfFindings, type Findings } from '../report/findings';
import { mechanismStatements } from '../report/mechanisms';
import { verdictOf } from '../report/reasons';
import { harmStatements, sortOut, strongest } from '../report/selection';
import { computed, keyFinding, quoted } from '../report/statements';
import { runningTrial, stoppedTrial } from '../report/trials';
import { splitSentences } from '../text/sentences';
import { finderFor } from '../text/mentions';
import type { FindRecord } from '../verify/verify';
import type { Dossier } from '../weigh/dossier';
import { readRegistry } from '../weigh/registry';
import type { Aspect } from './aspects';
import { describeRecord, isRegistered } from './record-answer';

interface Answer {
  heading: string;
  /** Statements from one dossier, at most `most` of them. */
  from(dossier: Dossier, context: { most: number; prefix: string; findings: Findings }): Statement[];
  /** Completes "The records found on … hold no". */
  none: string;
  caveat?: string;
}

const DOSE = /\d ?(?:mg|mcg|µg|μg|g|IU|units)\b/;

const findingsFrom = (records: Appraised[], most: number, prefix: string): Statement[] =>
  records.slice(0, most).map((record) => keyFinding(record, prefix));

const ANSWERS: Record<Exclude<Aspect['kind'], 'record'>, Answer> = {
  harms: {
    heading: 'Side effects',
    from: (dossier, { most, prefix }) => harmStatements(dossier, most, prefix),
    none: 'account of side effects',
    caveat:
      'This is only what these abstracts report, and does not show that the drug is safe. Its label lists its known risks.',
  },
  stopped: {
    heading: 'Trials that stopped',
    from: (dossier, { most, findings }) =>
      [...readRegistry(dossier, yearOfFindings(findings)).stopped]
        .sort((a, b) => Number(Boolean(b.trial.whyStopped)) - Number(Boolean(a.trial.whyStopped)))
        .slice(0, most)
        .map(stoppedTrial),
    none: 'registered trial that stopped early',
    caveat:
      'A trial that stopped for lack of money or patients is no evidence against a drug; one that stopped for futility is.',
  },
  running: {
    heading: 'Trials listed as running',
    from: (dossier, { most, prefix, findings }) =>
      readRegistry(dossier, yearOfFindings(findings))
        .running.slice(0, most)
        .map((record) => runningTrial(record, prefix)),
    none: 'trial listed as running',
    caveat: 'Registry entries can be out of date.',
  },
  dose: {
    heading: 'Doses that were studied',
    from: (dossier, { most, prefix }) => dosesIn(dossier, prefix).slice(0, most),
    none: 'dose',
    caveat: 'These are the doses that studies tested, not a recommendation. Ask a doctor or pharmacist.',
  },
  mechanism: {
    heading: 'Mechanism and hypotheses',
    from: (dossier, { findings }) => {
      const hypotheses = findings.hypotheses.filter(
        ({ drug, effect }) =>
          drug === dossier.pair.drug.name &&
          (isPair(findings.topic) || !findings.topic.drug || effect === dossier.pair.condition.name),
      );
      return mechanismStatements({ ...findings, hypotheses, dossiers: [dossier] });
    },
    none: 'mechanism that could be quoted',
  },
  against: {
    heading: 'Evidence against',
    from: (dossier, { most, prefix }) => findingsFrom(sortOut(dossier).against, most, prefix),
    none: 'study in people that found no benefit, or harm',
  },
  largest: {
    heading: 'The largest randomised trials',
    from: (dossier, { most, prefix }) => {
      const trials = sortOut(dossier).clinical.filter(
        ({ appraisal }) => appraisal.design === 'rct' && appraisal.participants,
      );
      return findingsFrom(
        trials.sort((a, b) => (b.appraisal.participants ?? 0) - (a.appraisal.participants ?? 0)),
        most,
        prefix,
      );
    },
    none: 'randomised trial with a stated size and a clear result',
  },
  strongest: {
    heading: 'The studies that weigh most',
    from: (dossier, { most, prefix }) => findingsFrom(strongest(sortOut(dossier).clinical, most), most, prefix),
    none: 'study in people with a clear result',
  },
  latest: {
    heading: 'The newest studies',
    from: (dossier, { most, prefix }) => {
      const dated = sortOut(dossier).clinical.filter(({ date, trial }) => date && !trial);
      return findingsFrom(
        dated.sort((a, b) => (b.date ?? '').localeCompare(a.date ?? '')),
        most,
        prefix,
      );
    },
    none: 'dated study in people with a clear result',
  },
  summary: {
    heading: 'In short',
    from: (dossier, { most, prefix }) => {
      const { benefit, against } = sortOut(dossier);
      const leading = [...benefit.slice(0, 1), ...against.slice(0, 1)].sort(
        (a, b) => b.appraisal.weight - a.appraisal.weight,
      );
      const reasons = prefix ? [] : verdictOf(dossier).reasons.map(computed);
      return [...reasons, ...findingsFrom(leading, most, prefix)];
    },
    none: 'clear result',
    caveat: DISCLAIMER,
  },
};

/** Answers one aspect from evidence that has already been weighed. */
export function answerAspect(kind: keyof typeof ANSWERS, findings: Findings): Section {
  const { heading, from, none, caveat } = ANSWERS[kind];
  const { dossiers, topic } = findings;
  const several = dossiers.length > 1;
  const statements = dossiers.flatMap((dossier) => {
    const prefix = several ? `${capitalised(candidateName(dossier.pair, topic))}. ` : '';
    return from(dossier, { most: several ? 1 : 5, prefix, findings });
  });
  const lead = several && kind === 'summary' ? openSummary(findings).map(computed) : [];
  const distinct = [...new Map([...lead, ...statements].map((statement) => [statement.text, statement])).values()];
  const subject = describeTopic(dossiers.length === 1 && dossiers[0] ? dossiers[0].pair : topic);
  const body = distinct.length ? distinct : [computed(`The records found on ${subject} hold no ${none}.`)];
  return { heading, statements: caveat && (distinct.length || kind === 'harms') ? [...body, computed(caveat)] : body };
}

/** Answers a question about particular records. */
export function answerRecords({ kind, ids = [] }: Aspect, find: FindRecord): Section[] {
  return ids
    .flatMap((id) => find(id) ?? [])
    .map((record) => {
      if (kind !== 'stopped') return describeRecord(record);
      const statements =
        isRegistered(record) && record.flags.includes('stopped')
          ? [stoppedTrial(record)]
          : [quoted('This record is not a registered trial that is listed as stopped', record.id, record.title)];
      return { heading: 'Why it stopped', statements };
    });
}

export function composeBrief(
  question: string,
  sections: Section[],
  notices: Notice[],
  find: FindRecord,
  onText: OnText,
): Report {
  const builder = new ReportBuilder(find, onText);
  builder.title(question);
  builder.notices(notices);
  for (const section of sections) builder.section(section);
  return { verdict: null, candidates: [], approved: [], hypotheses: [], followUps: [], ...builder.finish() };
}

function dosesIn(dossier: Dossier, prefix: string): Statement[] {
  return sortOut(dossier).clinical.flatMap((record) => {
    const findDrug = finderFor(dossier.pair.drug, `${record.title}\n${record.text}`);
    const sentence = splitSentences(record.text).find(({ text }) => DOSE.test(text) && findDrug(text).length > 0);
    return sentence ? [quoted(prefix + studyHeading(record), record.id, sentence.text)] : [];
  });
}
