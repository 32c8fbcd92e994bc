import type { Appraised, Evidence } from '$lib/domain/evidence';
import { ROLE_LABELS, STANCE_LABELS } from '$lib/domain/labels';
import type { Section, Statement } from '$lib/domain/report';
import { standing, studyHeading, trialHeading } from '../report/describe-study';
import { computed, quoted } from '../report/statements';
import { stoppedTrial } from '../report/trials';
import { splitSentences, type Part } from '../text/sentences';
import type { Registered } from '../weigh/registry';

const PARTS: [Part, string, number][] = [
  ['methods', 'What was done', 2],
  ['results', 'What was found', 3],
  ['conclusions', 'What the authors conclude', 2],
];

export function isRegistered(record: Evidence): record is Registered {
  return Boolean(record.trial && record.appraisal);
}

/** One record at more length than a report gives it, in its own words. */
export function describeRecord(record: Evidence): Section {
  const { id, title, appraisal } = record;
  const heading = isRegistered(record)
    ? trialHeading(record)
    : appraisal
      ? studyHeading({ ...record, appraisal })
      : `Title${standing(record)}`;
  const passages = keyPassages(record);
  const said = (quote: string): boolean => quote === title || passages.some(({ text }) => text.includes(quote));
  return {
    heading: 'The study',
    statements: [
      quoted(heading, id, title),
      ...passages,
      ...(appraisal && !said(appraisal.quote) ? [quoted('Key finding', id, appraisal.quote)] : []),
      ...(appraisal?.harms && !said(appraisal.harms) ? [quoted('Harms', id, appraisal.harms)] : []),
      ...(isRegistered(record) && record.flags.includes('stopped') ? [stoppedTrial(record)] : []),
      ...(appraisal ? [computed(howItCounted({ ...record, appraisal }))] : []),
    ],
  };
}

function keyPassages({ id, text, trial }: Evidence): Statement[] {
  const sentences = splitSentences(text);
  const passage = (label: string, chosen: typeof sentences): Statement[] => {
    const quotes = chosen.map((sentence) => sentence.text);
    const citations = quotes.map((quote) => ({ evidenceId: id, quote }));
    return quotes.length ? [{ kind: 'finding', text: `${label}: “${quotes.join(' ')}”`, citations }] : [];
  };
  if (trial) return passage('The registry’s summary', sentences.slice(0, 3));
  const labelled = PARTS.flatMap(([part, label, most]) =>
    passage(label, sentences.filter((sentence) => sentence.part === part).slice(0, most)),
  );
  return labelled.length > 1 ? labelled : passage('The abstract ends', sentences.slice(-4));
}

function howItCounted({ appraisal }: Appraised): string {
  const { role, stance, weight, discounted = '' } = appraisal;
  if (role !== 'treatment') return `${ROLE_LABELS[role]}, so it carried no weight in the verdict.`;
  const carried = weight ? `a weight of ${weight.toFixed(2)} out of 1` : 'no weight';
  return `Its stance was read as “${STANCE_LABELS[stance].toLowerCase()}”, and it carried ${carried} in the verdict. ${discounted}`.trim();
}
