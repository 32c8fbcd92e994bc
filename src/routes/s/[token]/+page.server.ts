import { error } from '@sveltejs/kit';
import { CERTAINTY_LABELS, DISCLAIMER, VERDICT_LABELS } from '$lib/domain/labels';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = async ({ locals, params, setHeaders }) => {
  setHeaders({ 'x-robots-tag': 'noindex' });
  const report = (await locals.app.shares.read(params.token)) ?? error(404);
  const { question, verdict, corrections } = report;
  const grade = verdict && `${VERDICT_LABELS[verdict.label]} (${CERTAINTY_LABELS[verdict.certainty]} certainty).`;
  const description = [grade ?? 'A research report.', corrections && 'Changed by a reader’s corrections.', DISCLAIMER];
  return { report, preview: { title: question, description: description.filter(Boolean).join(' ') } };
};
