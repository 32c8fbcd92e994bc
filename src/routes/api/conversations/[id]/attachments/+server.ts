import { withUpload } from '$lib/server/library/attachments/read-upload';
import { noSuch } from '$lib/server/runs/access';
import { api } from '$lib/server/web/api';
import { lookUpsOf } from '$lib/server/web/look-ups';
import type { RequestHandler } from './$types';

export const POST: RequestHandler = api(({ locals: { app, visitor }, params, request }) =>
  withUpload(request, async (upload) => {
    await app.conversations.claim(params.id, visitor);
    return Response.json(await app.attachments.add(params.id, upload, lookUpsOf(app).spend), { status: 201 });
  }),
);

/** A conversation that has not begun has no files, which is no error. */
export const GET: RequestHandler = api(async ({ locals: { app, visitor }, params }) => {
  if ((await app.conversations.access(params.id, visitor)) === 'closed') throw noSuch('conversation');
  return Response.json({ attachments: await app.attachments.list(params.id) });
});
