import type { Statement } from '$lib/domain/report';
import { counted } from '$lib/domain/words';
import type { Dossier } from '../weigh/dossier';
import { isDirect } from '../weigh/grade';
import { sizeOf, type Registered, type Registry, type Running } from '../weigh/registry';
import { trialHeading } from './describe-study';
import { computed, quoted } from './statements';
import { listed } from './wording';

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

export function runningTrial(record: Running, prefix = ''): Statement {
  const overdue = record.overdueSince ? `, though it was due to end in ${record.overdueSince}` : '';
  return quoted(prefix + trialHeading(record) + overdue, record.id, record.title);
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
  const telling = running
    .filter((record) => record.trial.randomized && isDirect(record) && !record.reported)
    .filter((record) => sizeOf(record) >= Math.max(TELLING_SIZE, largest / 2));
  const due = telling.find(({ overdueSince }) => !overdueSince) ?? telling[0];
  return due && certainty !== 'high' ? [computed(needed), awaitedTrial(due)] : [computed(needed)];
}

function awaitedTrial(record: Running): Statement {
  if (record.overdueSince)
    return runningTrial(record, 'Results may exist that this search did not find. The registry lists ');
  const when = record.trial.completionDate ? `, with completion listed for ${record.trial.completionDate}` : '';
  return quoted(`One to watch is ${trialHeading(record)}${when}`, record.id, record.title);
}
