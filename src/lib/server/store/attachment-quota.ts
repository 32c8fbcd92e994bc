import { AppError } from '$lib/domain/errors';
import type { Database } from './database';

const MEGABYTE = 2 ** 20;

/** Megabytes of stored text. 0 for no limit. */
export interface AttachmentQuota {
  visitor: number;
  total: number;
}

/** Throws if the attachments hold more than they may. A conversation with no visitor has a visitor's quota. */
export async function checkQuota(db: Database, conversationId: string, quota: AttachmentQuota): Promise<void> {
  const all = db.selectFrom('attachments').select(({ fn }) => fn.sum<number | null>('bytes').as('bytes'));
  const exceeds = async (held: typeof all, megabytes: number): Promise<boolean> =>
    megabytes > 0 && ((await held.executeTakeFirst())?.bytes ?? 0) > megabytes * MEGABYTE;

  const visitor = db.selectFrom('conversations').select('visitor').where('id', '=', conversationId);
  const theirs = db
    .selectFrom('conversations')
    .select('id')
    .where((eb) => eb('id', '=', conversationId).or('visitor', '=', visitor));
  if (await exceeds(all.where('conversation_id', 'in', theirs), quota.visitor)) {
    const message = `Your attached papers would take more than the ${quota.visitor} MB allowed. Remove a file, or attach a smaller one.`;
    throw new AppError('attachment_quota', message, 413);
  }
  if (await exceeds(all, quota.total)) {
    throw new AppError('attachments_full', 'This server has no room for more attached papers.', 507);
  }
}
