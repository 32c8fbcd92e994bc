import { noSuch } from '$lib/server/runs/access';
import { api } from '$lib/server/web/api';
import type { RequestHandler } from './$types';

export const DELETE: RequestHandler = api(async ({ locals: { app, visitor }, params }) => {
  if ((await app.conversations.access(params.id, visitor)) !== 'open') throw noSuch('conversation');
  await app.attachments.remove(params.id, params.attachmentId);
  return new Response(null, { status: 204 });
});
