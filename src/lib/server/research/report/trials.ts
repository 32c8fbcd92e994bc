import type { Statement } from '$lib/domain/report';
import type { Dossier } from '../weigh/dossier';
import { isDirect, sizeOf, type Registered, type Registry } from '../weigh/registry';
import { trialHeading } from './describe-study';
import { computed, quoted } from './statements';
import { counted, listed } from './wording';

const MOST_OF_A_KIND = 3;
/** A smaller trial is unlikely to move a verdict. */
const TELLING_SIZE = 100;

export function trialStatements({ all, running, stopped, unreported }: Registry): Statement[] {
  if (!all.length) return [];
  const parts: [Registered[], string][] = [
    [running, 'listed as running'],
    [stopped, 'stopped'],
    [unreported, 'completed with no results found'],
  ];
  const tally = parts.filter(([trials]) => trials.length).map(([trials, state]) => `${trials.length} ${state}`);
  const explained = stopped.filter(({ trial }) => trial.whyStopped);
  return [
    computed(
      `The search found ${counted(all.length, 'registered trial')}${tally.length ? `, including ${listed(tally)}` : ''}.`,
    ),
    ...running.slice(0, MOST_OF_A_KIND).map((record) => runningTrial(record)),
    ...(explained.length ? explained : stopped).slice(0, MOST_OF_A_KIND).map(stoppedTrial),
    ...unreported.slice(0, MOST_OF_A_KIND - 1).map(unreportedTrial),
  ];
}

export function runningTrial(record: Registered, prefix = ''): Statement {
  return quoted(prefix + trialHeading(record), record.id, record.title);
}

export function stoppedTrial(record: Registered): Statement {
  const { whyStopped } = record.trial;
  if (!whyStopped || !record.text.includes(whyStopped)) {
    return quoted(`${trialHeading(record)}, with no reason in the record`, record.id, record.title);
  }
  const paraphrased = record.paraphrase ? ', in a model-written paraphrase' : '';
  return quoted(`${trialHeading(record)}. The reason given${paraphrased}`, record.id, whyStopped);
}

function unreportedTrial(record: Registered): Statement {
  const heading = `${trialHeading(record)}, with no posted results and no paper in this search that names it`;
  return quoted(heading, record.id, record.title);
}

export function outlookStatements({ label, certainty, balance }: Dossier, { running }: Registry): Statement[] {
  const needed = {
    supported: 'Large randomised trials that find no benefit would weaken it.',
    promising: 'A large randomised trial would confirm or overturn it.',
    mixed: 'A large randomised trial, or an account of why the studies differ, would settle it.',
    not_supported:
      'A large randomised trial that finds benefit, perhaps in other patients or at another dose, would reopen it.',
    insufficient: 'Any controlled study in people would be a start.',
  }[label];
  const largest = Math.max(
    0,
    ...[...balance.for, ...balance.against].map((record) =>
      record.appraisal.design === 'rct' ? (record.appraisal.participants ?? 0) : 0,
    ),
  );
  const due = running.find(
    (record) => record.trial.randomized && isDirect(record) && sizeOf(record) >= Math.max(TELLING_SIZE, largest / 2),
  );
  if (!due || certainty === 'high') return [computed(needed)];
  const when = due.trial.completionDate ? `, with completion listed for ${due.trial.completionDate}` : '';
  return [computed(needed), quoted(`One to watch is ${trialHeading(due)}${when}`, due.id, due.title)];
}
