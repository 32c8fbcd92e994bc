import { SHARED_DOWNLOADS } from '$lib/domain/downloads';
import { AppError } from '$lib/domain/errors';
import type { Evidence } from '$lib/domain/evidence';
import type { Run } from '$lib/domain/run';
import { exportResponse } from '$lib/server/runs/export/export-run';

const FORMATS = SHARED_DOWNLOADS.map(({ format }) => format);

/** A shared run as a file that holds no more than its page: the rest may come from the sharer's own papers. */
export function sharedDownload(run: Run | undefined, format: string): Response {
  if (!run?.report) throw new AppError('not_found', 'The link has been revoked, or never existed.', 404);
  if (!FORMATS.includes(format)) throw new AppError('bad_request', `The format must be one of: ${FORMATS.join(', ')}.`);

  const cited = new Set(run.report.references);
  // The figures draw uncited records too, and would link to them.
  const evidence =
    format === 'html'
      ? run.evidence.map((record) => (cited.has(record.id) ? record : { ...record, url: undefined }))
      : run.evidence.filter(({ id }) => cited.has(id)).map(withoutAbstract);
  const response = exportResponse({ ...run, evidence }, format);
  response.headers.set('x-robots-tag', 'noindex');
  response.headers.set('cache-control', 'no-store');
  return response;
}

const withoutAbstract = (record: Evidence): Evidence => ({ ...record, text: '', paraphrase: undefined });
